<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import { roundTicks } from '../../widgets/ticks.ts'
import { drawContour } from '../drawing/draw-contour.ts'
import { drawSpectrogram, spectrogramMask } from '../drawing/draw-spectrogram.ts'
import { hertzAxis } from '../drawing/pitch-axis.ts'
import type { Surface } from '../drawing/surface.ts'
import type { Recording } from '../recording.ts'
import { SPECTROGRAM_SECONDS, useSignals } from '../signals.ts'
import { lengthOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { followDrag } from './drag.ts'
import LaneAxis from './LaneAxis.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import { selectGesture } from './select-gesture.ts'

const { recording } = defineProps<{ recording: Recording }>()
const signals = useSignals()
const viewport = useViewport()

const mask = computed(() => signals.spectrogram && spectrogramMask(signals.spectrogram, recording.peak))
const pitchAxis = computed(() => recording.range && hertzAxis(recording.range))
const frequencyTicks = computed(() => {
  const ceilingHz = signals.spectrogram?.ceilingHz ?? 0
  return roundTicks(0, ceilingHz, 6).values.map((hz) => ({ share: hz / ceilingHz, label: hz.toFixed(0) }))
})

function drawSpectrum(surface: Surface): void {
  if (signals.spectrogram && mask.value) drawSpectrogram(surface, signals.spectrogram, mask.value)
}

function drawPitch(surface: Surface): void {
  if (signals.contour && pitchAxis.value) drawContour(surface, signals.contour, pitchAxis.value)
}
</script>

<template>
  <LaneFrame>
    <template #left><LaneAxis v-if="mask" side="left" unit="Hz" :ticks="frequencyTicks" /></template>
    <LaneCanvas :span="viewport.span" :draw="drawSpectrum" />
    <LaneCanvas
      :span="viewport.span"
      :draw="drawPitch"
      @pointerdown="followDrag($event, () => viewport.span, selectGesture)"
    />
    <p v-if="lengthOf(viewport.span) > SPECTROGRAM_SECONDS" class="muted small hint">
      {{ t('label.zoomForSpectrogram', { count: SPECTROGRAM_SECONDS }) }}
    </p>
    <template #right
      ><LaneAxis v-if="pitchAxis" side="right" :unit="`F0 ${pitchAxis.unit}`" :ticks="pitchAxis.ticks"
    /></template>
  </LaneFrame>
</template>

<style scoped>
.hint {
  position: absolute;
  top: 6px;
  left: 10px;
  pointer-events: none;
}
</style>
