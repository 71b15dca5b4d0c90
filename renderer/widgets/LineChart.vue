<script setup lang="ts">
import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
} from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import { useSettings } from '../shell/settings.ts'
import { paletteOf, type Palette } from './palette.ts'
import type { Curve } from './curve.ts'
import { useFontsLoaded } from './use-fonts-loaded.ts'

Chart.register(Filler, Legend, LinearScale, LineController, LineElement, PointElement, Tooltip)

/** The horizontal axis counts from 1. Only the first curve has its interval drawn and its points marked. */
const { curves, xTitle, yTitle, fromZero, isMarked } = defineProps<{
  curves: Curve[]
  label: string
  xTitle: string
  yTitle: string
  fromZero?: boolean
  isMarked?: (point: Curve['points'][number]) => boolean
}>()
const canvas = useTemplateRef('canvas')
const settings = useSettings()
const fontsLoaded = useFontsLoaded()
let chart: Chart<'line'> | undefined

/** Each run has its own dashes as well as its own colour. */
const DASHES = [[], [6, 3], [2, 2], [8, 3, 2, 3]]

/** The runs, then the two edges of the first one's interval. */
function datasets(palette: Palette): ChartDataset<'line'>[] {
  const colours = [palette.accent, palette.cursor, palette['frame-mixed'], palette['frame-irregular'], palette.muted]
  const lines = curves.map(({ name, points }, run) => ({
    label: name,
    clip: false as const,
    data: points,
    ...{ borderColor: colours[run % colours.length], backgroundColor: colours[run % colours.length] },
    ...{ borderWidth: 2, borderDash: DASHES[run % DASHES.length] },
    pointRadius: points.map((point) => (run === 0 && isMarked?.(point) ? 5.5 : points.length > 40 ? 0 : 2)),
  }))
  const edge = (side: number): ChartDataset<'line'> => ({
    ...{ borderWidth: 0, pointRadius: 0, pointHoverRadius: 0, pointHitRadius: 0, backgroundColor: palette.selection },
    data: (curves.at(0)?.points ?? []).flatMap(({ x, y, margin }) =>
      margin === undefined ? [] : { x, y: y + side * margin },
    ),
  })
  return [...lines, edge(-1), { ...edge(1), fill: '-1' }]
}

function options(palette: Palette): ChartOptions<'line'> {
  const axis = (text: string, precision?: number): object => ({
    type: 'linear',
    title: { display: true, text, color: palette.muted, padding: 0 },
    ticks: { color: palette.muted, precision },
    grid: { color: palette.line },
  })
  const isRun = ({ datasetIndex = 0 }: { datasetIndex?: number }): boolean => datasetIndex < curves.length
  const last = Math.max(2, ...curves.map(({ points }) => points.at(-1)?.x ?? 0))
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'nearest', axis: 'x', intersect: false },
    plugins: {
      tooltip: { filter: isRun },
      legend: {
        display: curves.length > 1,
        position: 'right',
        labels: { filter: isRun, color: palette.text, boxHeight: 0, boxWidth: 22 },
      },
    },
    scales: {
      x: { ...axis(xTitle, 0), min: 1, max: last },
      y: { ...axis(yTitle), beginAtZero: fromZero },
    },
  }
}

watchPostEffect(() => {
  void fontsLoaded.value
  if (!canvas.value) return
  const palette = paletteOf(settings.isDark)
  Chart.defaults.font.family = palette.font
  chart ??= new Chart(canvas.value, { type: 'line', data: { datasets: [] }, options: options(palette) })
  chart.data.datasets = datasets(palette)
  chart.options = options(palette)
  chart.update()
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="frame"><canvas ref="canvas" role="img" :aria-label="label" /></div>
</template>

<style scoped>
.frame {
  position: relative;
}

canvas {
  position: absolute;
}
</style>
