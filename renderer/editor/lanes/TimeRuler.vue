<script setup lang="ts">
import { roundTicks } from '../../../core/output/figures/ticks.ts'
import { t } from '../../i18n/index.ts'
import { xOf, type Surface } from '../drawing/surface.ts'
import LaneCanvas from './LaneCanvas.vue'
import LaneFrame from './LaneFrame.vue'

const PIXELS_PER_TICK = 70

function draw(surface: Surface): void {
  const { context, span, width, palette } = surface
  const { values, decimals } = roundTicks(span.start, span.end, width / PIXELS_PER_TICK)
  Object.assign(context, { font: `11px ${palette.font}`, fillStyle: palette.muted })
  for (const time of values) {
    const x = Math.round(xOf(surface, time))
    context.fillRect(x, 0, 1, 6)
    const text = time.toFixed(decimals)
    // Cut off at the edge, 1.2 would read as 1.
    if (x + 3 + context.measureText(text).width <= width) context.fillText(text, x + 3, 15)
  }
}
</script>

<template>
  <LaneFrame class="ruler">
    <template #left
      ><span class="muted lane-caption">{{ t('label.time') }}</span></template
    >
    <LaneCanvas :draw />
  </LaneFrame>
</template>

<style scoped>
.ruler {
  height: 22px;
}
</style>
