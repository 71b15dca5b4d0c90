<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { spectrumDarkness } from '../../../../core/audio/spectrogram-look.ts'
import type { Utterance } from '../../../../core/features/voice/preview-call.ts'
import { STEP_SECONDS } from '../../../../core/methods/pitch/track.ts'
import { VOICE_RATE } from '../../../../core/methods/hsmm/spectra/spectral-streams.ts'
import { roundTicks } from '../../../../core/output/figures/ticks.ts'
import { paintSpectrogram, shadesFor } from '../../../editor/drawing/draw-spectrogram.ts'
import LaneAxis from '../../../editor/lanes/LaneAxis.vue'
import { useSettings } from '../../../shell/settings.ts'
import { paletteOf } from '../../../widgets/palette.ts'

/** Leaves room for the axis's unit in a low picture. */
const TOP_TICK_SHARE = 0.83

/** `seconds` and `rangeHz` are the axes, which the pictures above each other share. `position` is being played. */
const { utterance, seconds, rangeHz, position } = defineProps<{
  utterance: Utterance
  seconds: number
  rangeHz: number[]
  position?: number
  label: string
}>()
const canvas = useTemplateRef('canvas')
const settings = useSettings()

const percent = (time: number): string => `${(100 * time) / seconds}%`
const heightOf = (hz: number): number => Math.log(hz / rangeHz[0]) / Math.log(rangeHz[1] / rangeHz[0])
const frequencyTicks = roundTicks(0, VOICE_RATE / 2, 4).values.map((hz) => ({
  share: (2 * hz) / VOICE_RATE,
  label: String(hz),
}))
const pitchTicks = computed(() =>
  roundTicks(rangeHz[0], rangeHz[1], 6)
    .values.filter((hz) => heightOf(hz) < TOP_TICK_SHARE)
    .map((hz) => ({ share: heightOf(hz), label: hz.toFixed(0) })),
)
const contourPath = computed(() => {
  const { f0Hz = [], voiced = [] } = utterance.contour ?? {}
  return Array.from(f0Hz, (hz, frame) =>
    voiced[frame] ? `${voiced[frame - 1] ? 'L' : 'M'}${frame} ${(1 - heightOf(hz)).toFixed(4)}` : '',
  ).join('')
})

watchPostEffect(() => {
  const { picture } = utterance
  const { surface, spectrum } = paletteOf(settings.isDark)
  if (canvas.value && picture)
    paintSpectrogram(canvas.value, picture, shadesFor(spectrumDarkness(picture.peak), surface, spectrum))
})
</script>

<template>
  <div class="picture small" role="img" :aria-label="label">
    <div><LaneAxis side="left" unit="Hz" :ticks="frequencyTicks" /></div>
    <div class="plot">
      <canvas v-if="utterance.picture" ref="canvas" :style="{ width: percent(utterance.seconds) }" />
      <svg :viewBox="`0 0 ${seconds / STEP_SECONDS} 1`" preserveAspectRatio="none">
        <path class="halo" :d="contourPath" />
        <path :d="contourPath" />
      </svg>
      <div v-if="position !== undefined" class="cursor" :style="{ left: percent(position) }" />
    </div>
    <div><LaneAxis side="right" unit="F0 Hz" :ticks="pitchTicks" /></div>
    <div class="phones">
      <span
        v-for="{ start, end, name } in utterance.phones"
        :key="start"
        :style="{ left: percent(start), width: percent(end - start) }"
        ><i :title="name">{{ name }}</i></span
      >
    </div>
  </div>
</template>

<style scoped>
.picture {
  display: grid;
  flex: 1;
  grid-template: minmax(90px, 1fr) 20px / 42px 1fr 46px;
}

.picture > div {
  position: relative;
}

.plot {
  overflow: hidden;
  border: 1px solid var(--line);
}

.plot > * {
  position: absolute;
  height: 100%;
}

svg {
  width: 100%;
}

path {
  fill: none;
  stroke: var(--contour);
  stroke-width: 2px;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

.halo {
  stroke: var(--surface);
  stroke-width: 4.5px;
}

.cursor {
  border-left: 1px solid var(--cursor);
}

.phones {
  grid-column: 2;
}

.phones span {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--line-strong);
  text-align: center;
  white-space: nowrap;
  container-type: inline-size;
}

.phones i {
  display: block;
  overflow: hidden;
  font-style: normal;
}

/* Slivers of letters would only blur the row. The tooltip still has the name. */
@container (width < 7px) {
  .phones i {
    opacity: 0;
  }
}
</style>
