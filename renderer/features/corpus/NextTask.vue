<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../../core/methods/numerics/statistics.ts'
import { t } from '../../i18n/index.ts'
import { runAction } from '../../shell/actions/actions.ts'
import { useNavigation, type Spot, type ViewName } from '../../shell/navigation.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { useAligning } from '../align/aligning.ts'
import { useInventories } from '../classes/inventories.ts'
import { useModelSets } from '../models/model-sets.ts'
import { useShares } from '../team/shares.ts'
import { useCorpus } from './corpus.ts'
import type { corpus as words } from './words.en.ts'

/** What an analysed corpus offers next. The last button is the likeliest. */
interface Task {
  reason: keyof typeof words.next.reasons
  views: Exclude<ViewName, 'start' | 'corpus'>[]
  actions?: ('compareLabellers' | 'adjudicate' | 'mergeWork')[]
  count?: number
  spot?: Spot
}

const aligning = useAligning()
const corpus = useCorpus()
const inventories = useInventories()
const modelSets = useModelSets()
const navigation = useNavigation()
const [project, shares] = [useProject(), useShares()]
const { loaded: differences, reload } = useLoaded(
  () => (corpus.tiersWithVersions.length > 0 ? project.current?.path : undefined),
  () => ask('labels.differences', {}),
)
onSettledChange((call) => !/^(classes|models|listening)\./.test(call), reload)

function labelling(reason: Task['reason'], rows: { id: number }[]): Task | undefined {
  return rows.length > 0
    ? { reason, views: ['label'], count: rows.length, spot: { recordingId: rows[0].id } }
    : undefined
}

function teamwork(): Task | undefined {
  const isOut = ({ stage }: { stage: string }): boolean => stage === 'todo' || stage === 'started'
  const out = [...shares.byRecording.values()].filter((own) => own.some(isOut)).length
  const open = sum(differences.value?.tiers.map((tier) => tier.open) ?? [])
  const actions = open > 0 ? (['compareLabellers', 'adjudicate'] as const) : []
  if (out > 0) return { reason: 'shared', count: out, views: [], actions: [...actions, 'mergeWork'] }
  return open > 0 ? { reason: 'differing', count: open, views: [], actions: [...actions] } : undefined
}

function results(classes: { stale: boolean }[], models: { stale: boolean }[]): Task {
  if (classes.some(({ stale }) => stale)) return { reason: 'staleClasses', views: ['classes'] }
  if (models.some(({ stale }) => stale)) return { reason: 'staleModels', views: ['models'] }
  if (models.length > 0) return { reason: 'trained', views: ['measure', 'classes', 'listen'] }
  if (classes.length > 0) return { reason: 'classified', views: ['measure', 'listen', 'models'] }
  return { reason: 'analysed', views: ['label', 'measure', 'models', 'classes'] }
}

const task = computed((): Task | undefined => {
  const { todo = [], done = [], flagged = [] } = Object.groupBy(corpus.recordings, ({ status }) => status)
  // Transcripts that do not fit have a banner of their own.
  const misfits = new Set(aligning.status?.misfits.map(({ id }) => id))
  return (
    teamwork() ??
    labelling('unfinished', done.length > 0 || project.current?.share ? todo : []) ??
    labelling(
      'flagged',
      flagged.filter(({ id }) => !misfits.has(id)),
    ) ??
    (project.current?.share ? ({ reason: 'shareDone', views: [] } satisfies Task) : undefined) ??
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
    <button
      v-for="action in task.actions"
      :key="action"
      :class="{ primary: action === task.actions?.at(-1) }"
      @click="runAction(action)"
    >
      {{ t(`actions.${action}`) }}
    </button>
  </div>
</template>
