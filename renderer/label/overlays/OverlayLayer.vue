<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from '../../i18n/index.ts'
import { drawOverlay } from '../drawing/draw-contour.ts'
import type { PitchAxis } from '../drawing/pitch-axis.ts'
import type { Surface } from '../drawing/surface.ts'
import LaneCanvas from '../lanes/LaneCanvas.vue'
import { useViewport } from '../viewport.ts'
import { useHeardContour } from './heard-contour.ts'
import LegendEntry from './LegendEntry.vue'
import { useOverlays } from './overlays.ts'

const { axis } = defineProps<{ axis: PitchAxis }>()
const viewport = useViewport()
const overlays = useOverlays()
const heard = useHeardContour()

function draw(surface: Surface): void {
  for (const { line, colour, dashes } of overlays.value)
    if (line) drawOverlay(surface, line, axis, surface.palette[colour], dashes)
}
</script>

<template>
  <template v-if="overlays.length > 0">
    <LaneCanvas :span="viewport.span" :draw class="lines" data-overlays />
    <ul class="legend small" :aria-label="t('label.overlays.legend')">
      <li>
        <LegendEntry
          :label="t('label.overlays.recorded')"
          colour="contour"
          :dashes="[]"
          :is-heard="!heard.overlay"
          @click="heard.chosen = undefined"
        />
      </li>
      <li v-for="{ label, colour, dashes, line, note, hide } in overlays" :key="colour">
        <LegendEntry
          :label
          :colour
          :dashes
          :is-heard="heard.overlay?.colour === colour"
          :disabled="!line"
          @click="heard.chosen = colour"
        />
        <span v-if="note" class="note" role="status">{{ note }}</span>
        <button
          class="icon"
          :aria-label="t('label.overlays.hide', { label })"
          :title="t('label.overlays.hide', { label })"
          @mousedown.prevent
          @click="hide"
        >
          <X />
        </button>
      </li>
    </ul>
  </template>
</template>

<style scoped>
.lines,
.legend {
  pointer-events: none;
}

.legend {
  position: absolute;
  top: 4px;
  right: 4px;
  display: flex;
  flex-wrap: wrap;
  gap: 0 4px;
  max-width: 75%;
  margin: 0;
  padding: 0 2px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 88%, transparent);
}

li {
  display: flex;
  align-items: center;
  min-width: 0;
}

.note {
  color: var(--warning);
}

button.icon {
  --control-height: 24px;
  flex: none;
  pointer-events: auto;
}
</style>
