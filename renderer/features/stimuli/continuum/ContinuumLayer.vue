<script setup lang="ts">
import type { PitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import { drawOverlay } from '../../../editor/drawing/draw-contour.ts'
import { xOf, type Surface } from '../../../editor/drawing/surface.ts'
import LaneCanvas from '../../../editor/lanes/LaneCanvas.vue'
import { useViewport } from '../../../editor/viewport.ts'
import { useContinuum } from './continuum.ts'

const { axis } = defineProps<{ axis: PitchScale }>()
const viewport = useViewport()
const continuum = useContinuum()

function draw(surface: Surface): void {
  const { context, palette, height } = surface
  const { start = 0, end = 0 } = continuum.request ?? {}
  context.fillStyle = palette.mapped
  for (const time of [start, end]) context.fillRect(xOf(surface, time) - 0.5, 0, 1, height)
  const steps = continuum.shown?.preview?.steps ?? []
  for (const { line } of steps) drawOverlay(surface, line, axis, palette.mapped, [], 1.2)
  const marked = continuum.marked === undefined ? undefined : steps.at(continuum.marked)
  if (marked) drawOverlay(surface, marked.line, axis, palette.cursor, [], 3)
}
</script>

<template>
  <LaneCanvas v-if="continuum.request" :span="viewport.span" :draw class="no-pointer" data-continuum />
</template>
