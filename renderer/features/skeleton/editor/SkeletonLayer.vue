<script setup lang="ts">
import type { PitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import type { Skeleton } from '../../../../core/methods/skeleton/skeleton.ts'
import type { Surface } from '../../../editor/drawing/surface.ts'
import LaneCanvas from '../../../editor/lanes/LaneCanvas.vue'
import { useViewport } from '../../../editor/viewport.ts'
import { useChosenPoint } from './chosen-point.ts'
import { drawSkeleton } from './draw-skeleton.ts'

const { skeleton, axis } = defineProps<{ skeleton: Skeleton; axis: PitchScale }>()
const viewport = useViewport()
const chosen = useChosenPoint()
const draw = (surface: Surface): void => drawSkeleton(surface, skeleton, axis, chosen.place)
</script>

<template>
  <LaneCanvas :span="viewport.span" :draw class="no-pointer" data-skeleton />
</template>
