<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import { drawWaveform } from '../drawing/draw-waveform.ts'
import type { Surface } from '../drawing/surface.ts'
import { useSignals } from '../signals.ts'
import { useViewport } from '../viewport.ts'
import { followDrag } from './drag.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import { selectGesture } from './select-gesture.ts'

const signals = useSignals()
const viewport = useViewport()

function draw(surface: Surface): void {
  const wave = signals.fundamentalWave
  if (wave)
    drawWaveform(
      surface,
      wave,
      wave.extremes.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0),
    )
}
</script>

<template>
  <LaneFrame>
    <template #left
      ><span class="muted lane-caption">{{ t('label.fundamental') }}</span></template
    >
    <LaneCanvas :draw @pointerdown="followDrag($event, () => viewport.span, selectGesture)" />
  </LaneFrame>
</template>
