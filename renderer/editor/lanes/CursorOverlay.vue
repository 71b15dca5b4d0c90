<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { computed, onBeforeUnmount, useTemplateRef } from 'vue'
import { usePlayer } from '../../features/voice/player.ts'
import { useRecording } from '../recording.ts'
import { useSelection } from '../selection.ts'
import { clamp, shareOf, type Span } from '../time-span.ts'
import { useViewport } from '../viewport.ts'

const viewport = useViewport()
const selection = useSelection()
const recording = useRecording()
const player = usePlayer()
const playhead = computed(() => (player.playing?.recordingId === recording.current?.id ? player.position : undefined))

// This element is exactly as wide as the lanes' plots.
useResizeObserver(useTemplateRef('overlay'), ([{ contentRect }]) => (viewport.width = contentRect.width))
onBeforeUnmount(() => (viewport.width = 0))

function placed({ start, end }: Span): Record<string, string> {
  const [left, right] = [start, end].map((time) => 100 * clamp(shareOf(viewport.span, time), -1, 2))
  return { left: `${left}%`, width: `${right - left}%` }
}
</script>

<template>
  <div ref="overlay" class="overlay">
    <div :class="selection.span.end > selection.span.start ? 'selection' : 'cursor'" :style="placed(selection.span)" />
    <div v-if="playhead !== undefined" class="playhead" :style="placed({ start: playhead, end: playhead })" />
  </div>
</template>

<style scoped>
.overlay {
  position: absolute;
  inset: 0 var(--right-gutter) 0 var(--left-gutter);
  overflow: hidden;
  pointer-events: none;
}

.overlay > * {
  position: absolute;
  height: 100%;
}

.selection {
  border-inline: 1px solid var(--accent);
  background: var(--selection);
}

.cursor {
  border-left: 1px dashed var(--cursor);
}

.playhead {
  border-left: 2px solid var(--cursor);
}
</style>
