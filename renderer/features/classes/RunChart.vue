<script setup lang="ts">
import { computed } from 'vue'
import type { RunMeasure } from '../../../core/features/classes/figures/runs-figure.ts'
import type { InventorySummary } from '../../../core/features/classes/summaries.ts'
import type { TrainingStep } from '../../../core/methods/classes/inventory.ts'
import type { Series } from '../../../core/output/figures/figure.ts'
import { ask } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import ChartFigure from '../../widgets/ChartFigure.vue'
import { useInventories } from './inventories.ts'

const { history, summary, names, measure, markedClasses, isSmall } = defineProps<{
  history: TrainingStep[]
  /** There is none while training goes on. */
  summary?: InventorySummary
  /** The stored runs that are drawn. */
  names: string[]
  measure: RunMeasure
  markedClasses?: number
  /** The axes then go without titles. */
  isSmall?: boolean
}>()
const inventories = useInventories()

const { loaded } = useLoaded(
  () => ({
    running: summary ? undefined : { name: inventories.newName, history },
    ...{ names, measure, version: [summary?.created, summary?.stability] },
  }),
  (input) => ask('classes.runs', input),
)
const figure = computed(() => {
  if (!loaded.value || !isSmall) return loaded.value
  const { x, y } = loaded.value
  return { ...loaded.value, x: { ...x, title: undefined }, y: { ...y, title: undefined } }
})
/** The step on show, on this run's curve. */
const marks = computed((): Series[] => {
  const curve = figure.value?.panels[0].series.find((series) => series.kind === 'line')
  if (!curve) return []
  const { x = [], y, colour } = curve
  const at = Array.from(measure === 'growth' ? y : x).indexOf(markedClasses ?? NaN)
  return at < 0 ? [] : [{ kind: 'points', x: [x[at]], y: [y[at]], colour, radius: 5.5 }]
})
</script>

<template>
  <ChartFigure class="grow" :figure :marks />
</template>
