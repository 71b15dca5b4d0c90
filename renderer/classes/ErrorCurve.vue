<script setup lang="ts">
import {
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
} from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import type { TrainingStep } from '../../core/classes/inventory.ts'
import { t } from '../i18n/index.ts'
import { useSettings } from '../shell/settings.ts'
import { paletteOf, type Palette } from '../widgets/palette.ts'

Chart.register(Filler, LinearScale, LineController, LineElement, PointElement, Tooltip)

const { history, unit } = defineProps<{ history: TrainingStep[]; unit: 'cents' | 'hz' }>()
const canvas = useTemplateRef('canvas')
const settings = useSettings()
let chart: Chart<'line'> | undefined

/** The mean, then the two edges of its interval. */
function datasets(palette: Palette): ChartDataset<'line'>[] {
  const points = (side: number): { x: number; y: number }[] =>
    history.map((step) => ({
      x: step.classes,
      y: unit === 'hz' ? step.rmsHz + side * step.rmsHzInterval : step.rmsCents + side * step.rmsCentsInterval,
    }))
  const edge = { borderWidth: 0, pointRadius: 0, pointHoverRadius: 0, backgroundColor: palette.selection }
  const mean = {
    borderColor: palette.accent,
    backgroundColor: palette.accent,
    borderWidth: 2,
    pointRadius: history.length > 40 ? 0 : 2.5,
  }
  return [
    { ...mean, data: points(0) },
    { ...edge, data: points(-1) },
    { ...edge, data: points(1), fill: '-1' },
  ]
}

function options(palette: Palette): ChartOptions<'line'> {
  const axis = (text: string): object => ({
    type: 'linear',
    title: { display: true, text, color: palette.muted },
    ticks: { color: palette.muted, precision: 0 },
    grid: { color: palette.line },
  })
  return {
    animation: false,
    maintainAspectRatio: false,
    interaction: { mode: 'index', intersect: false },
    plugins: { tooltip: { filter: ({ datasetIndex }) => datasetIndex === 0, displayColors: false } },
    scales: {
      x: { ...axis(t('classes.curve.x')), min: 1, max: Math.max(2, history.at(-1)?.classes ?? 0) },
      y: { ...axis(t(`classes.curve.y.${unit}`)), beginAtZero: true },
    },
  }
}

watchPostEffect(() => {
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
  <div class="frame"><canvas ref="canvas" role="img" :aria-label="t('classes.curve.title')" /></div>
</template>

<style scoped>
.frame {
  position: relative;
}

canvas {
  position: absolute;
}
</style>
