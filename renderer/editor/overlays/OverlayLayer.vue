<script setup lang="ts">
import type { PitchScale } from '../../../core/methods/pitch/pitch-scale.ts'
import { drawOverlay } from '../drawing/draw-contour.ts'
import type { Surface } from '../drawing/surface.ts'
import LaneCanvas from '../lanes/LaneCanvas.vue'
import { useOverlays } from './overlays.ts'

const { axis } = defineProps<{ axis: PitchScale }>()
const overlays = useOverlays()

function draw(surface: Surface): void {
  for (const { line, colour, dashes } of overlays.value)
    if (line) drawOverlay(surface, line, axis, surface.palette[colour], dashes)
}
</script>

<template>
  <LaneCanvas v-if="overlays.length > 0" :draw class="no-pointer" data-overlays />
</template>
