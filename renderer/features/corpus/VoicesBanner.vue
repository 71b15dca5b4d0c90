<script setup lang="ts">
import { computed } from 'vue'
import type { VoicesRow } from '../../../core/features/corpus/overview.ts'
import { t } from '../../i18n/index.ts'
import { useJobs } from '../../shell/jobs.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import { useCorpus } from './corpus.ts'

const corpus = useCorpus()
const jobs = useJobs()
/** One at a time, so that many such speakers do not push the table out of sight. */
const offer = computed(() =>
  corpus.speakers.flatMap(({ name, twoVoices }) => (twoVoices ? { name, ...twoVoices } : [])).at(0),
)
const isBusy = computed(() => jobs.of('speaker.splitVoices') !== undefined || jobs.of('corpus.analyse') !== undefined)

const whereOf = ({ lowRecordings, highRecordings, sharedRecordings }: VoicesRow): string =>
  [
    lowRecordings + highRecordings > 0 && t('corpus.voices.apart', { low: lowRecordings, high: highRecordings }),
    sharedRecordings > 0 && t('corpus.voices.shared', { count: sharedRecordings }),
  ]
    .filter(Boolean)
    .join(' ')

async function answer(speaker: string, keep: boolean): Promise<void> {
  const { batch } = await ask('speaker.splitVoices', { speaker, keep })
  useUndo().offer(t(keep ? 'corpus.voices.kept' : 'corpus.voices.done', { speaker }), batch)
  await corpus.analyse()
}
</script>

<template>
  <div v-if="offer" class="banner warning">
    <p class="grow wrap">
      <strong>{{ t('corpus.voices.found', { speaker: offer.name, low: offer.lowHz, high: offer.highHz }) }}</strong>
      {{ whereOf(offer) }} {{ t('corpus.voices.meanwhile') }}
    </p>
    <button :disabled="isBusy" @click="answer(offer.name, true)">{{ t('corpus.voices.keep') }}</button>
    <button class="primary" :disabled="isBusy" @click="answer(offer.name, false)">
      {{ t('corpus.voices.split') }}
    </button>
  </div>
</template>
