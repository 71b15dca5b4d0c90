<script setup lang="ts">
import { computed } from 'vue'
import AlignBanners from '../align/AlignBanners.vue'
import { useAligning } from '../align/aligning.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { useCorpus } from './corpus.ts'
import FileNoteList from './FileNoteList.vue'
import NextTask from './NextTask.vue'

const aligning = useAligning()
const corpus = useCorpus()
const jobs = useJobs()
const isAnalysing = computed(() => jobs.of('corpus.analyse') !== undefined)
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
    <p class="grow">{{ t(isAnalysing ? 'corpus.analysing' : 'corpus.pending', { count: corpus.pending }) }}</p>
    <button class="primary" :disabled="isAnalysing" @click="corpus.analyse">
      {{ t('corpus.analyse') }}
    </button>
  </div>
  <div v-else-if="awaitingTones > 0" class="banner">
    <p class="grow">{{ t('corpus.awaitingTones', { count: awaitingTones }) }}</p>
    <button class="primary" :disabled="jobs.of('labels.draft') !== undefined" @click="corpus.draft()">
      {{ t('corpus.draftTones') }}
    </button>
  </div>
  <NextTask v-else-if="!aligning.status?.waiting.length" />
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
