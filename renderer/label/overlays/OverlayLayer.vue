<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from '../../i18n/index.ts'
import { drawOverlay } from '../drawing/draw-contour.ts'
import type { PitchAxis } from '../drawing/pitch-axis.ts'
import type { Surface } from '../drawing/surface.ts'
import LaneCanvas from '../lanes/LaneCanvas.vue'
import { useViewport } from '../viewport.ts'
import { useOverlays } from './overlays.ts'

const { axis } = defineProps<{ axis: PitchAxis }>()
const viewport = useViewport()
const overlays = useOverlays()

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
        <svg aria-hidden="true"><path d="M1 5H25" stroke="var(--contour)" /></svg>{{ t('label.overlays.recorded') }}
      </li>
      <li v-for="{ label, colour, dashes, note, hide } in overlays" :key="label">
        <svg aria-hidden="true">
          <path d="M1 5H25" :stroke="`var(--${colour})`" :stroke-dasharray="dashes.join(' ')" />
        </svg>
        <span class="name" :title="label">{{ label }}</span>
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
  gap: 0 12px;
  max-width: 75%;
  margin: 0;
  padding: 0 2px 0 8px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 88%, transparent);
}

li {
  display: flex;
  gap: 6px;
  align-items: center;
  min-width: 0;
}

li > svg {
  flex: none;
  width: 26px;
  height: 10px;
  stroke-width: 2.4;
  stroke-linecap: round;
}

.name {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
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
