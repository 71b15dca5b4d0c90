<script setup lang="ts">
import { computed } from 'vue'
import { useSettings } from '../../shell/settings.ts'
import { drawIntensity, intensityShare } from '../drawing/draw-contour.ts'
import { drawWaveform } from '../drawing/draw-waveform.ts'
import type { Surface } from '../drawing/surface.ts'
import type { Recording } from '../recording.ts'
import { useSignals } from '../signals.ts'
import { useViewport } from '../viewport.ts'
import { followDrag } from './drag.ts'
import LaneAxis from './LaneAxis.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import { selectGesture } from './select-gesture.ts'

const { recording } = defineProps<{ recording: Recording }>()
const signals = useSignals()
const viewport = useViewport()
const { values: settings } = useSettings()
const peak = computed(() => recording.peak)
const intensityTicks = [-60, -30].map((decibels) => ({ share: intensityShare(decibels), label: String(decibels) }))

function draw(surface: Surface): void {
  if (signals.waveform) drawWaveform(surface, signals.waveform, peak.value)
  if (settings.showsIntensity && signals.contour) drawIntensity(surface, signals.contour)
}
</script>

<template>
  <LaneFrame>
    <template #left
      ><LaneAxis side="left" :unit="`±${peak.toPrecision(2)}`" :ticks="[{ share: 0.5, label: '0' }]"
    /></template>
    <LaneCanvas :draw @pointerdown="followDrag($event, () => viewport.span, selectGesture)" />
    <template #right
      ><LaneAxis v-if="settings.showsIntensity" side="right" unit="dBFS" :ticks="intensityTicks"
    /></template>
  </LaneFrame>
</template>
