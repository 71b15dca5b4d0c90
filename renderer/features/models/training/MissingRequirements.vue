<script setup lang="ts">
import { computed } from 'vue'
import type { Fix, MissingRequirement } from '../../../../core/features/models/outputs.ts'
import { runAction } from '../../../shell/actions/actions.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { say } from '../../../i18n/messages.ts'
import { t } from '../../../i18n/index.ts'
import { useJobs } from '../../../shell/jobs.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import { useTraining } from './training.ts'

const training = useTraining()
const corpus = useCorpus()
const jobs = useJobs()
const navigation = useNavigation()

const openFirst = ({ recordingIds }: MissingRequirement): void =>
  navigation.go('label', { recordingId: recordingIds[0] })
const FIXES: Record<Fix, (requirement: MissingRequirement) => unknown> = {
  import: () => runAction('importFolder'),
  analyse: () => corpus.analyse(),
  'draft-tones': async () => {
    // Tones are drafted on F0.
    if (corpus.pending > 0) await corpus.analyse()
    await corpus.draft()
  },
  'label-tones': openFirst,
  'add-phones': openFirst,
  'add-syllables': openFirst,
}

/** Both kinds of unit may lack the same thing. */
const missing = computed(() => [
  ...new Map(training.supplies.flatMap((it) => it.lacks).map((it) => [it.fix, it])).values(),
])
</script>

<template>
  <div
    v-for="(requirement, index) in missing"
    :key="requirement.fix"
    class="banner"
    :class="{ warning: !training.isReady }"
  >
    <p class="grow">{{ say(requirement.message) }} {{ training.isReady ? t('models.goesOnWithout') : '' }}</p>
    <button
      :class="{ primary: index === 0 && !training.isReady }"
      :disabled="jobs.list.length > 0"
      @click="FIXES[requirement.fix](requirement)"
    >
      {{ t(`models.fixes.${requirement.fix}`) }}
    </button>
  </div>
</template>
