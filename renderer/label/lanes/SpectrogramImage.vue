<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useSettings } from '../../shell/settings.ts'
import { paletteOf } from '../../widgets/palette.ts'
import { paintSpectrogram, shadesFor } from '../drawing/draw-spectrogram.ts'
import type { Spectrogram } from '../signals.ts'
import { lengthOf, shareOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'

const { spectrogram, peak } = defineProps<{ spectrogram: Spectrogram; peak: number }>()
const canvas = useTemplateRef('canvas')
const viewport = useViewport()
const settings = useSettings()

const dbPerLevel = computed(() => spectrogram.dbPerLevel)
const shades = computed(() => {
  const { surface, spectrum } = paletteOf(settings.isDark)
  return shadesFor(peak, dbPerLevel.value, surface, spectrum)
})
const transform = computed(
  () =>
    `translateX(${100 * shareOf(viewport.span, spectrogram.start)}%) scaleX(${lengthOf(spectrogram) / lengthOf(viewport.span)})`,
)

watchPostEffect(() => canvas.value && paintSpectrogram(canvas.value, spectrogram, shades.value))
</script>

<template>
  <canvas ref="canvas" data-spectrogram aria-hidden="true" :style="{ transform }" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  transform-origin: left;
}
</style>
