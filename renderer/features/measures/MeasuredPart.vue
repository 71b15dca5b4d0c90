<script setup lang="ts">
import { Ruler } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { causeOf } from '../../../core/errors.ts'
import type { FileNote } from '../../../core/output/file-notes.ts'
import type { Text } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask, onProjectChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import EmptyState from '../../widgets/EmptyState.vue'
import { useCorpus } from '../corpus/corpus.ts'
import GroupFields from './GroupFields.vue'
import GroupFigure from './GroupFigure.vue'
import { useMeasureChoice, type Means } from './measure-choice.ts'
import TokenTable from './TokenTable.vue'
import UnitFields from './UnitFields.vue'

const choice = useMeasureChoice()
const corpus = useCorpus()
const project = useProject()
const jobs = useJobs()
/** Why the choice was refused: a faulty search or pattern, or a tier that is gone. */
const refusal = shallowRef<Text>()
/** The fields go by the last result, so that a refused choice can be mended where it was made. */
const last = shallowRef<Means>()
const isLoading = shallowRef(false)
const unanalysed = computed(() => corpus.recordings.filter(({ analysis }) => analysis === 'none').length)
const hasF0 = computed(() => unanalysed.value < corpus.recordings.length)

async function load(asked: Omit<InputOf<'measures.means'>, 'project'>): Promise<Means | undefined> {
  isLoading.value = true
  try {
    last.value = await ask('measures.means', { ...asked, figures: true })
    refusal.value = undefined
    return last.value
  } catch (error) {
    refusal.value = causeOf(error)
    return undefined
  } finally {
    isLoading.value = false
  }
}

const only = computed((): 'distributions' | 'contours' =>
  choice.tab === 'distributions' ? 'distributions' : 'contours',
)
const request = computed(() => choice.meansRequest && { ...choice.meansRequest, only: only.value })
const { loaded: means, reload } = useLoaded(() => (hasF0.value ? request.value : undefined), load)
/** Those on the project as a whole, such as of a consensus that is unfinished. */
const warnings = computed(() =>
  ((means.value as { warnings?: FileNote[] } | undefined)?.warnings ?? []).filter(
    ({ path }) => path === project.current?.path,
  ),
)
const shown = computed(() => means.value?.figures?.[only.value])
onProjectChange((call) => /^(classes|models|listening|skeleton)\./.test(call) || void reload())
</script>

<template>
  <UnitFields v-if="hasF0" :means="last" />
  <div class="grow view">
    <div v-if="corpus.isLoaded && corpus.recordings.length === 0" class="banner">
      <p class="grow">{{ t('skeletons.missing.import') }}</p>
      <button class="primary" @click="runAction('importFolder')">{{ t('skeletons.fixes.import') }}</button>
    </div>
    <div v-else-if="unanalysed > 0" class="banner">
      <p class="grow">{{ t('skeletons.missing.analyse', { count: unanalysed }) }}</p>
      <button class="primary" :disabled="jobs.list.length > 0" @click="corpus.analyse()">
        {{ t('measures.analyse') }}
      </button>
    </div>
    <p v-for="({ reason }, at) in warnings" :key="at" class="banner warning wrap">{{ say(reason) }}</p>
    <div v-if="refusal && choice.units" class="banner danger" role="alert">
      <p class="grow wrap">{{ say(refusal) }}</p>
      <button @click="choice.reset">{{ t('measures.reset') }}</button>
    </div>
    <EmptyState
      v-if="!hasF0 || !choice.units"
      :icon="Ruler"
      :title="t('measures.empty.title')"
      :hint="t(hasF0 ? 'measures.empty.search' : 'measures.empty.hint')"
    />
    <TokenTable v-else-if="choice.tab === 'tokens' && means" />
    <template v-else>
      <GroupFields v-if="last?.figures && choice.tab !== 'tokens'" :means="last" :offered="last.figures.offered" />
      <GroupFigure v-if="shown" :shown :groups="means?.groups" :aria-busy="isLoading" />
      <p v-else-if="!refusal" class="muted padded">{{ t('skeletons.loading') }}</p>
    </template>
  </div>
</template>

<style scoped>
/* The last figure must not pass for that of the new choice. A quick one does not flicker. */
[aria-busy='true'] {
  opacity: 0.4;
  transition: opacity 0.1s 0.3s;
}
</style>
