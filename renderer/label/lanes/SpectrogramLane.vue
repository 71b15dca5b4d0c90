<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { t } from '../../i18n/index.ts'
import { useSettings } from '../../shell/settings.ts'
import { roundTicks } from '../../widgets/ticks.ts'
import { drawContour, drawStroke } from '../drawing/draw-contour.ts'
import { drawTones } from '../drawing/draw-tones.ts'
import { fittedRange, pitchAxis } from '../drawing/pitch-axis.ts'
import type { Surface } from '../drawing/surface.ts'
import { useEditor } from '../editing/editor.ts'
import { useRecording, type Recording } from '../recording.ts'
import { SPECTROGRAM_SECONDS, useSignals } from '../signals.ts'
import { lengthOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { followDrag } from './drag.ts'
import LaneAxis from './LaneAxis.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import SpectrogramImage from './SpectrogramImage.vue'
import { pitchGesture, type Stroke } from './pitch-gesture.ts'

const { recording } = defineProps<{ recording: Recording }>()
const signals = useSignals()
const viewport = useViewport()
const shown = useRecording()
const editor = useEditor()
const { values: settings } = useSettings()
const stroke = shallowRef<Stroke>([])

const axis = computed(() => {
  const fitted =
    settings.pitchRange === 'recording' && signals.wholeContour ? fittedRange(signals.wholeContour) : undefined
  const range = fitted ?? recording.range
  return range && recording.trackVersion ? pitchAxis(range, settings.pitchUnit) : undefined
})
const tones = computed(() => shown.shownTiers.find(({ role }) => role === 'tone')?.items ?? [])
const ceilingHz = computed(() => signals.spectrogram?.ceilingHz ?? 0)
const frequencyTicks = computed(() =>
  roundTicks(0, ceilingHz.value, 6).values.map((hz) => ({ share: hz / ceilingHz.value, label: hz.toFixed(0) })),
)

function drawPitch(surface: Surface): void {
  if (!signals.contour || !axis.value) return
  drawContour(surface, signals.contour, axis.value)
  drawTones(surface, tones.value, signals.contour, axis.value)
  drawStroke(surface, stroke.value, axis.value)
}

function onPress(event: PointerEvent): void {
  followDrag(
    event,
    () => viewport.span,
    (press) => pitchGesture(press, axis.value, stroke),
  )
}
</script>

<template>
  <LaneFrame>
    <template #left><LaneAxis v-if="ceilingHz" side="left" unit="Hz" :ticks="frequencyTicks" /></template>
    <SpectrogramImage v-if="signals.spectrogram" :spectrogram="signals.spectrogram" :peak="recording.peak" />
    <LaneCanvas :span="viewport.span" :draw="drawPitch" :class="editor.tool" data-pitch @pointerdown="onPress" />
    <p v-if="settings.band !== 'none' && lengthOf(viewport.span) > SPECTROGRAM_SECONDS" class="muted small hint">
      {{ t('label.zoomForSpectrogram', { count: SPECTROGRAM_SECONDS }) }}
    </p>
    <template #right><LaneAxis v-if="axis" side="right" :unit="`F0 ${axis.unit}`" :ticks="axis.ticks" /></template>
  </LaneFrame>
</template>

<style scoped>
.draw {
  cursor: crosshair;
}

.voice,
.unvoice {
  cursor: cell;
}

.hint {
  position: absolute;
  top: 6px;
  left: 10px;
  pointer-events: none;
}
</style>
