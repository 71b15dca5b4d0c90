<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { storeToRefs } from 'pinia'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { cepstrumDarkness, SPECTROGRAM_SECONDS, spectrumDarkness } from '../../../core/audio/spectrogram-look.ts'
import { t } from '../../i18n/index.ts'
import { useSettings } from '../../shell/settings.ts'
import { axisTicks } from '../drawing/axis-ticks.ts'
import { drawContour, drawStroke } from '../drawing/draw-contour.ts'
import { asPoints } from '../../../core/methods/annotation/as-points.ts'
import { drawTones } from '../drawing/draw-tones.ts'
import type { Surface } from '../drawing/surface.ts'
import { useEditor } from '../editing/editor.ts'
import OverlayLayer from '../overlays/OverlayLayer.vue'
import type { Recording } from '../recording.ts'
import { useShownTiers } from '../shown-tiers.ts'
import { useSignals } from '../signals.ts'
import { onSkeletonDoubleClick, placeUnder } from '../../features/skeleton/editor/point-gesture.ts'
import PointReadout from '../../features/skeleton/editor/PointReadout.vue'
import { rondoTicks } from '../../features/skeleton/editor/rondo-ticks.ts'
import { useSkeleton } from '../../features/skeleton/editor/skeleton.ts'
import SkeletonLayer from '../../features/skeleton/editor/SkeletonLayer.vue'
import ContinuumLayer from '../../features/stimuli/continuum/ContinuumLayer.vue'
import { useSkeletonChoice } from '../../features/skeleton/skeleton-choice.ts'
import { lengthOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { followDrag } from './drag.ts'
import LaneAxis from './LaneAxis.vue'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'
import SpectrogramImage from './SpectrogramImage.vue'
import { pitchGesture, type Stroke } from './pitch-gesture.ts'

/** The room that an axis's unit takes, and its unit with a note. */
const HEADING_PIXELS = { Hz: 20, st: 32 }

const { recording } = defineProps<{ recording: Recording }>()
const signals = useSignals()
const viewport = useViewport()
const shown = useShownTiers()
const editor = useEditor()
const skeleton = useSkeleton()
const skeletonChoice = useSkeletonChoice()
const { values: settings } = useSettings()
const stroke = shallowRef<Stroke>([])
const isOverPoint = ref(false)

const { axis } = storeToRefs(signals)
const tones = computed(() => asPoints(shown.labels.find(({ role }) => role === 'tone')))
const isTooLong = computed(() => lengthOf(viewport.span) > SPECTROGRAM_SECONDS)
const peak = computed(() => recording.peak)
const darkness = computed(() => spectrumDarkness(peak.value))
const ceilingHz = computed(() => signals.spectrogram?.ceilingHz ?? 0)
const { height } = useElementSize(useTemplateRef<InstanceType<typeof LaneFrame>>('lane'))
const frequencyTicks = computed(() => axisTicks([0, ceilingHz.value], 6, height.value, HEADING_PIXELS.Hz))
const pitchTicks = computed(() =>
  axis.value ? axisTicks(axis.value.bounds, 14, height.value, HEADING_PIXELS[axis.value.unit]) : [],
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
  <LaneFrame ref="lane">
    <template #left>
      <LaneAxis
        v-if="axis && skeleton.stored && skeletonChoice.scale === 'rondo'"
        side="outer"
        unit="RONDO"
        :ticks="rondoTicks(skeleton.stored.register, axis)" />
      <LaneAxis v-if="ceilingHz" side="left" unit="Hz" :ticks="frequencyTicks"
    /></template>
    <SpectrogramImage
      v-if="signals.spectrogram"
      :class="{ faint: skeleton.stored }"
      :image="signals.spectrogram"
      :darkness
    />
    <SpectrogramImage v-else-if="signals.cepstrogram" :image="signals.cepstrogram" :darkness="cepstrumDarkness" />
    <LaneCanvas
      :draw="drawPitch"
      :class="[editor.tool, { gripping: isOverPoint }]"
      data-pitch
      @pointerdown="onPress"
      @pointermove="isOverPoint = axis !== undefined && placeUnder($event, axis) !== undefined"
      @dblclick="axis && onSkeletonDoubleClick($event, axis)"
    />
    <OverlayLayer v-if="axis" :axis />
    <ContinuumLayer v-if="axis" :axis />
    <template v-if="axis && skeleton.drawn && skeleton.isInReach">
      <PointReadout />
      <SkeletonLayer :skeleton="skeleton.drawn" :axis />
    </template>
    <p v-if="settings.band !== 'none' && isTooLong" class="muted small hint">
      {{ t('label.zoomForSpectrogram', { count: SPECTROGRAM_SECONDS }) }}
    </p>
    <template #right
      ><LaneAxis
        v-if="axis"
        side="right"
        :unit="`F0 ${axis.unit}`"
        :note="axis.unit === 'st' ? t('label.semitoneReference') : undefined"
        :ticks="pitchTicks"
    /></template>
  </LaneFrame>
</template>

<style scoped>
.draw,
.pin {
  cursor: crosshair;
}

.voice,
.unvoice {
  cursor: cell;
}

.faint {
  opacity: 0.55;
}

.gripping {
  cursor: move;
}

.hint {
  position: absolute;
  top: 6px;
  left: 10px;
  pointer-events: none;
}
</style>
