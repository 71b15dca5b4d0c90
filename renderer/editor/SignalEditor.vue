<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { useActions } from '../shell/actions/actions.ts'
import { t } from '../i18n/index.ts'
import { useSettings } from '../shell/settings.ts'
import { onEditorKey } from './editing/type-key.ts'
import CursorOverlay from './lanes/CursorOverlay.vue'
import FundamentalLane from './lanes/FundamentalLane.vue'
import OverviewLane from './lanes/OverviewLane.vue'
import SpeakerLanes from './lanes/SpeakerLanes.vue'
import SpectrogramLane from './lanes/SpectrogramLane.vue'
import TierStack from './lanes/TierStack.vue'
import TimeRuler from './lanes/TimeRuler.vue'
import WaveformLane from './lanes/WaveformLane.vue'
import OverlayLegend from './overlays/OverlayLegend.vue'
import type { Recording } from './recording.ts'
import { useSelection } from './selection.ts'
import { useViewport } from './viewport.ts'

const LEFT_GUTTER = 84
const WHEEL_PIXELS_PER_DOUBLING = 240

const { recording } = defineProps<{ recording: Recording }>()
const viewport = useViewport()
const selection = useSelection()
const { values: settings } = useSettings()
const editor = useTemplateRef('editor')

const announcement = computed(() => {
  const { tier, item } = selection
  if (!tier || !item) return tier?.name
  const values = {
    tier: tier.name,
    text: (item.text || t('label.blank')) + (item.draft ? ` (${t('label.draft')})` : ''),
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

function switchFocus(): void {
  const isInside = document.activeElement === editor.value
  ;(isInside ? document.querySelector<HTMLElement>('[data-after-editor]') : editor.value)?.focus()
}

useActions({ switchFocus })
const focus = (): void => editor.value?.focus()
onMounted(focus)
watch(() => recording.id, focus)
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
    @keydown.self="onEditorKey"
  >
    <div class="top">
      <OverviewLane class="overview" :recording />
      <OverlayLegend v-if="recording.trackVersion" class="legend" />
    </div>
    <div class="lanes">
      <WaveformLane class="waveform" :recording />
      <FundamentalLane v-if="settings.showsFundamental" class="waveform" />
      <SpectrogramLane class="spectrogram" :recording />
      <SpeakerLanes v-if="recording.dialogue" :recording />
      <TierStack />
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
  container-type: inline-size;
}

.lanes .waveform {
  flex: 1 0 44px;
}

.lanes .spectrogram {
  flex: 4 0 130px;
}

.top {
  display: flex;
  flex: none;
}

.top .overview {
  flex: 1 0 280px;
}

.top .legend {
  flex: 0 1 auto;
  min-width: 0;
}
</style>
