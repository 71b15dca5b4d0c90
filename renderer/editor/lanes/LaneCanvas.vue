<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { useTemplateRef, watch, watchPostEffect } from 'vue'
import { useSettings } from '../../shell/settings.ts'
import { paletteOf } from '../../widgets/palette.ts'
import { useFontsLoaded } from '../../widgets/use-fonts-loaded.ts'
import type { Surface } from '../drawing/surface.ts'
import { forgetTextWidths } from '../drawing/text-width.ts'
import type { Span } from '../time-span.ts'
import { useViewport } from '../viewport.ts'

const { span = undefined, draw } = defineProps<{
  /** By default the viewport's, so that a scroll draws the canvas without rendering its lane. */
  span?: Span
  /** Runs again whenever anything reactive that it reads has changed. */
  draw: (surface: Surface) => void
}>()

const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(canvas)
const { pixelRatio } = useDevicePixelRatio()
const viewport = useViewport()
const settings = useSettings()
const fontsLoaded = useFontsLoaded()
watch(fontsLoaded, forgetTextWidths, { flush: 'sync' })

watchPostEffect(() => {
  void fontsLoaded.value
  const context = canvas.value?.getContext('2d')
  if (!context || width.value === 0) return
  const [columns, rows] = [width.value, height.value].map((size) => Math.round(size * pixelRatio.value))
  if (context.canvas.width !== columns || context.canvas.height !== rows)
    Object.assign(context.canvas, { width: columns, height: rows })
  context.reset()
  context.scale(columns / width.value, rows / height.value)
  draw({
    context,
    width: width.value,
    height: height.value,
    palette: paletteOf(settings.isDark),
    span: span ?? viewport.span,
  })
})
</script>

<template>
  <canvas ref="canvas" aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
