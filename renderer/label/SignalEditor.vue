<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { useActions } from '../actions/actions.ts'
import { t } from '../i18n/index.ts'
import CursorOverlay from './lanes/CursorOverlay.vue'
import OverviewLane from './lanes/OverviewLane.vue'
import SpectrogramLane from './lanes/SpectrogramLane.vue'
import TierLane from './lanes/TierLane.vue'
import TimeRuler from './lanes/TimeRuler.vue'
import WaveformLane from './lanes/WaveformLane.vue'
import type { Recording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useViewport } from './viewport.ts'

const LEFT_GUTTER = 76
const WHEEL_PIXELS_PER_DOUBLING = 240

const { recording } = defineProps<{ recording: Recording }>()
const viewport = useViewport()
const selection = useSelection()
const editor = useTemplateRef('editor')

const announcement = computed(() => {
  const { tier, item } = selection
  if (!tier || !item) return tier?.name
  const values = {
    tier: tier.name,
    text: item.text || t('label.blank'),
    start: item.start.toFixed(3),
    end: item.end.toFixed(3),
  }
  return t(tier.type === 'point' ? 'label.announcePoint' : 'label.announceInterval', values)
})

function onWheel(event: WheelEvent): void {
  const { deltaX, deltaY, clientX, ctrlKey, metaKey, target } = event
  const tiers = (target as Element).closest('.tiers')
  const isZoom = ctrlKey || metaKey
  if (!isZoom && tiers && tiers.scrollHeight > tiers.clientHeight && Math.abs(deltaY) > Math.abs(deltaX)) return
  event.preventDefault()
  const x = clientX - (editor.value?.getBoundingClientRect().left ?? 0) - LEFT_GUTTER
  if (isZoom) viewport.zoom(2 ** (deltaY / WHEEL_PIXELS_PER_DOUBLING), viewport.span.start + viewport.secondsOf(x))
  else viewport.scroll((deltaX + deltaY) / viewport.width)
}

useActions({ leaveEditor: () => document.querySelector<HTMLElement>('[data-after-editor]')?.focus() })
watch([editor, () => recording.id], () => editor.value?.focus(), { flush: 'post' })
</script>

<template>
  <div
    ref="editor"
    class="editor"
    :style="{ '--left-gutter': `${LEFT_GUTTER}px` }"
    data-editor
    tabindex="0"
    role="application"
    :aria-label="t('label.editor')"
    @wheel="onWheel"
  >
    <OverviewLane :recording />
    <div class="lanes">
      <WaveformLane class="waveform" :recording />
      <SpectrogramLane class="spectrogram" :recording />
      <div class="tiers"><TierLane v-for="tier in recording.tiers" :key="tier.id" :tier /></div>
      <CursorOverlay />
    </div>
    <TimeRuler />
    <p class="for-readers" aria-live="polite">{{ announcement }}</p>
  </div>
</template>

<style scoped>
.editor {
  --right-gutter: 46px;
  position: relative;
  user-select: none;
}

.editor:focus-visible {
  outline: 1px solid var(--accent);
}

.editor,
.lanes {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.lanes {
  position: relative;
}

.lanes .waveform {
  flex: 1 0 56px;
}

.lanes .spectrogram {
  flex: 4 0 150px;
}

.tiers {
  flex: 0 1 auto;
  overflow-y: auto;
  scrollbar-width: none;
}
</style>
