<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { useNavigation, type Spot, type ViewName } from '../../shell/navigation.ts'
import { useAligning } from '../align/aligning.ts'
import { useInventories } from '../classes/inventories.ts'
import { useModelSets } from '../models/model-sets.ts'
import { useCorpus } from './corpus.ts'
import type { corpus as words } from './words.en.ts'

/** What an analysed corpus offers next. The last view is the likeliest. */
interface Task {
  reason: keyof typeof words.next.reasons
  views: Exclude<ViewName, 'start' | 'corpus'>[]
  count?: number
  spot?: Spot
}

const aligning = useAligning()
const corpus = useCorpus()
const inventories = useInventories()
const modelSets = useModelSets()
const navigation = useNavigation()

function labelling(reason: Task['reason'], rows: { id: number }[]): Task | undefined {
  return rows.length > 0
    ? { reason, views: ['label'], count: rows.length, spot: { recordingId: rows[0].id } }
    : undefined
}

function results(classes: { stale: boolean }[], models: { stale: boolean }[]): Task {
  if (classes.some(({ stale }) => stale)) return { reason: 'staleClasses', views: ['classes'] }
  if (models.some(({ stale }) => stale)) return { reason: 'staleModels', views: ['models'] }
  if (models.length > 0) return { reason: 'trained', views: ['measure', 'classes', 'listen'] }
  if (classes.length > 0) return { reason: 'classified', views: ['measure', 'listen', 'models'] }
  return { reason: 'analysed', views: ['label', 'measure', 'models', 'classes'] }
}

const task = computed(() => {
  const { todo = [], done = [], flagged = [] } = Object.groupBy(corpus.recordings, ({ status }) => status)
  // Transcripts that do not fit have a banner of their own.
  const misfits = new Set(aligning.status?.misfits.map(({ id }) => id))
  return (
    labelling('unfinished', done.length > 0 ? todo : []) ??
    labelling(
      'flagged',
      flagged.filter(({ id }) => !misfits.has(id)),
    ) ??
    (inventories.summaries && modelSets.summaries && results(inventories.summaries, modelSets.summaries))
  )
})
</script>

<template>
  <div v-if="task" class="banner">
    <p class="grow">{{ t(`corpus.next.reasons.${task.reason}`, { count: task.count ?? 0 }) }}</p>
    <button
      v-for="view in task.views"
      :key="view"
      :class="{ primary: view === task.views.at(-1) }"
      @click="navigation.go(view, task.spot)"
    >
      {{ t(`corpus.next.views.${view}`) }}
    </button>
  </div>
</template>
