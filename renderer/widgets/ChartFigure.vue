<script setup lang="ts">
import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from 'chart.js'
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue'
import type { Figure, Series } from '../../core/output/figures/figure.ts'
import { say } from '../i18n/messages.ts'
import { useSettings } from '../shell/settings.ts'
import { chartConfig } from './chart-config.ts'
import { paletteOf } from './palette.ts'
import { useFontsLoaded } from './use-fonts-loaded.ts'

Chart.register(Filler, Legend, LinearScale, LineController, LineElement, LogarithmicScale, PointElement, Tooltip)

/** A figure of one panel that fills its place and gives its values under the pointer. `marks` are drawn over it. */
const { figure, marks = [] } = defineProps<{ figure?: Figure; marks?: Series[] }>()
const canvas = useTemplateRef('canvas')
const settings = useSettings()
const fontsLoaded = useFontsLoaded()
let chart: Chart<'line'> | undefined

watchPostEffect(() => {
  void fontsLoaded.value
  if (!canvas.value || !figure) return
  const palette = paletteOf(settings.isDark)
  const { datasets, options } = chartConfig(figure, marks, palette)
  Chart.defaults.font.family = palette.font
  chart ??= new Chart(canvas.value, { type: 'line', data: { datasets: [] }, options })
  chart.data.datasets = datasets
  chart.options = options
  chart.update()
})
onBeforeUnmount(() => chart?.destroy())
</script>

<template>
  <div class="frame"><canvas v-show="figure" ref="canvas" role="img" :aria-label="figure && say(figure.title)" /></div>
</template>

<style scoped>
.frame {
  position: relative;
}

canvas {
  position: absolute;
}
</style>
