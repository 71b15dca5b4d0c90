<script setup lang="ts">
import { Clock } from '@lucide/vue'
import { computed } from 'vue'
import ActionButton from '../../shell/actions/ActionButton.vue'
import { t } from '../../i18n/index.ts'
import { computedByValue } from '../../widgets/computed-by-value.ts'
import { drawWaveform } from '../drawing/draw-waveform.ts'
import type { Surface } from '../drawing/surface.ts'
import type { Recording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { useSignals } from '../signals.ts'
import { centreOf, lengthOf, shifted } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { followDrag, type Gesture, type Pointer } from './drag.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'

const { recording } = defineProps<{ recording: Recording }>()
const signals = useSignals()
const viewport = useViewport()
const selection = useSelection()
const peak = computed(() => recording.peak)
const whole = computedByValue(() => ({ start: 0, end: recording.seconds }))
const thumb = computed(() => ({
  left: `${(100 * viewport.span.start) / recording.seconds}%`,
  width: `${(100 * lengthOf(viewport.span)) / recording.seconds}%`,
}))

function draw(surface: Surface): void {
  surface.context.globalAlpha = 0.5
  if (signals.overview) drawWaveform(surface, signals.overview, peak.value)
}

/** A drag only scrolls, so that one can look elsewhere and keep the selection. A click takes the cursor along. */
function scrollGesture({ time }: Pointer): Gesture {
  const { span } = viewport
  const grip = time >= span.start && time <= span.end ? time : centreOf(span)
  viewport.show(shifted(span, time - grip))
  return {
    move: (pointer) => viewport.show(shifted(span, pointer.time - grip)),
    end: (_, wasDragged) => wasDragged || selection.select(time),
  }
}
</script>

<template>
  <LaneFrame class="overview">
    <template #left><ActionButton action="goToTime" :icon="Clock" tabindex="-1" /></template>
    <LaneCanvas
      :span="whole"
      :draw
      :title="t('label.overview')"
      @pointerdown="followDrag($event, () => whole, scrollGesture)"
    />
    <div class="thumb" :style="thumb" />
    <div class="cursor-mark" :style="{ left: `${(100 * selection.span.start) / recording.seconds}%` }" />
  </LaneFrame>
</template>

<style scoped>
.overview {
  min-height: 28px;
}

canvas {
  cursor: grab;
}

.thumb {
  position: absolute;
  min-width: 4px;
  height: 100%;
  border: 1px solid var(--accent);
  border-radius: 3px;
  background: var(--selection);
  pointer-events: none;
}

.cursor-mark {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--cursor);
  pointer-events: none;
}
</style>
