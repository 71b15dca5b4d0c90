<script setup lang="ts">
import { computed } from 'vue'
import AlignBanners from '../align/AlignBanners.vue'
import { useAligning } from '../align/aligning.ts'
import { useInventories } from '../classes/inventories.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { useCorpus } from './corpus.ts'
import FileNoteList from './FileNoteList.vue'

const aligning = useAligning()
const corpus = useCorpus()
const inventories = useInventories()
const jobs = useJobs()
const navigation = useNavigation()
const awaitingTones = computed(() => corpus.recordings.filter(({ awaitsTones }) => awaitsTones).length)
const withoutSyllables = computed(() =>
  corpus.recordings.flatMap(({ speaker, name, whyNoSyllables: reason }) =>
    reason ? { path: `${speaker}/${name}`, reason } : [],
  ),
)
</script>

<template>
  <AlignBanners />
  <div v-if="corpus.pending > 0" class="banner">
    <p class="grow">{{ t('corpus.pending', { count: corpus.pending }) }}</p>
    <button class="primary" :disabled="jobs.of('corpus.analyse') !== undefined" @click="corpus.analyse">
      {{ t('corpus.analyse') }}
    </button>
  </div>
  <div v-else-if="awaitingTones > 0" class="banner">
    <p class="grow">{{ t('corpus.awaitingTones', { count: awaitingTones }) }}</p>
    <button class="primary" :disabled="jobs.of('labels.draft') !== undefined" @click="corpus.draft()">
      {{ t('corpus.draftTones') }}
    </button>
  </div>
  <div v-else-if="inventories.summaries?.length === 0 && !aligning.status?.waiting.length" class="banner">
    <p class="grow">{{ t('corpus.readyForClasses') }}</p>
    <button @click="navigation.go('models')">{{ t('corpus.goToModels') }}</button>
    <button class="primary" @click="navigation.go('classes')">{{ t('corpus.goToClasses') }}</button>
  </div>
  <div v-if="corpus.failures.length > 0" class="banner warning">
    <FileNoteList class="grow" open :title="t('corpus.analysisProblems')" :notes="corpus.failures" />
    <button @click="corpus.failures = []">{{ t('shell.dismiss') }}</button>
  </div>
  <div v-else-if="withoutSyllables.length > 0" class="banner warning">
    <FileNoteList
      class="grow"
      :title="t('corpus.withoutSyllables', { count: withoutSyllables.length })"
      :notes="withoutSyllables"
    />
  </div>
</template>
