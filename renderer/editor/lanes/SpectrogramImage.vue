<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { LevelImage } from '../../../core/audio/level-image.ts'
import type { Darkness } from '../../../core/audio/spectrogram-look.ts'
import { useSettings } from '../../shell/settings.ts'
import { paletteOf } from '../../widgets/palette.ts'
import { paintSpectrogram, shadesFor } from '../drawing/draw-spectrogram.ts'
import { lengthOf, shareOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'

const { image, darkness } = defineProps<{ image: LevelImage; darkness: Darkness }>()
const canvas = useTemplateRef('canvas')
const viewport = useViewport()
const settings = useSettings()

const shades = computed(() => {
  const { surface, spectrum } = paletteOf(settings.isDark)
  return shadesFor(darkness, surface, spectrum)
})
const transform = computed(
  () =>
    `translateX(${100 * shareOf(viewport.span, image.start)}%) scaleX(${lengthOf(image) / lengthOf(viewport.span)})`,
)

watchPostEffect(() => canvas.value && paintSpectrogram(canvas.value, image, shades.value))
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
