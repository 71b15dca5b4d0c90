<script setup lang="ts">
import {
  ArrowLeft,
  ChartSpline,
  CircleCheck,
  ImageDown,
  Maximize2,
  Mountain,
  PanelLeft,
  Play,
  Redo2,
  Repeat,
  ScanSearch,
  Search,
  Square,
  Undo2,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import ActionButton from '../shell/actions/ActionButton.vue'
import { runAction } from '../shell/actions/actions.ts'
import { t } from '../i18n/index.ts'
import HearingButtons from '../features/voice/HearingButtons.vue'
import { usePlayer } from '../features/voice/player.ts'
import OtherRecordings from '../features/stimuli/selection/OtherRecordings.vue'
import { useSettings } from '../shell/settings.ts'
import { useUndo } from '../shell/undo.ts'
import IconButton from '../widgets/IconButton.vue'
import DisplayMenu from './DisplayMenu.vue'
import { useHeardContour } from './overlays/heard-contour.ts'
import PitchTools from './PitchTools.vue'
import type { Recording } from './recording.ts'
import { useStretches } from './stretches.ts'
import { useShownSkeleton } from '../features/skeleton/editor/shown-skeleton.ts'
import { useContinuum } from '../features/stimuli/continuum/continuum.ts'

defineProps<{ recording: Recording }>()
const skeleton = useShownSkeleton()
const continuum = useContinuum()
const heard = useHeardContour()
const stretches = useStretches()
const undo = useUndo()
const player = usePlayer()
const { values: settings } = useSettings()
</script>

<template>
  <header class="view-header toolbar">
    <div class="group">
      <ActionButton action="back" :icon="ArrowLeft" />
      <IconButton
        :icon="PanelLeft"
        :label="t('label.toggleList')"
        @mousedown.prevent
        @click="settings.showsList = !settings.showsList"
      />
    </div>
    <h1 class="clip">{{ recording.name }}</h1>
    <span class="grow clip muted">{{ recording.speaker }}</span>
    <div class="group">
      <ActionButton action="undo" :icon="Undo2" :disabled="!undo.next?.undo" />
      <ActionButton action="redo" :icon="Redo2" :disabled="!undo.next?.redo" />
    </div>
    <div class="group">
      <ActionButton action="playSelection" :icon="player.playing ? Square : Play" />
      <ActionButton action="toggleLoop" :icon="Repeat" :aria-pressed="player.loops" />
      <button class="quiet speed" :title="t('actions.nextSpeed')" @mousedown.prevent @click="runAction('nextSpeed')">
        <span class="for-readers">{{ t('label.speed') }}</span>{{ player.speed }}×
      </button>
    </div>
    <HearingButtons class="group" :audible="heard.audible" />
    <div class="group">
      <ActionButton action="zoomIn" :icon="ZoomIn" />
      <ActionButton action="zoomOut" :icon="ZoomOut" />
      <ActionButton action="zoomSelection" :icon="ScanSearch" />
      <ActionButton action="zoomAll" :icon="Maximize2" />
    </div>
    <PitchTools class="group" />
    <div class="group">
      <ActionButton action="toggleSkeleton" :icon="Mountain" :aria-pressed="skeleton.isShown" />
      <ActionButton action="toggleContinuum" :icon="ChartSpline" :aria-pressed="continuum.isOpen" />
      <ActionButton action="find" :icon="Search" />
      <ActionButton action="saveView" :icon="ImageDown" />
      <OtherRecordings :recording />
      <DisplayMenu />
    </div>
    <button @mousedown.prevent @click="runAction('doneAndNext')">
      <CircleCheck />{{ t('actions.doneAndNext') }}
      <span v-if="stretches.left > 0" class="muted small" :title="t('label.stretchesHint')">
        {{ t('label.stretchesDone', { done: stretches.all.length - stretches.left, total: stretches.all.length }) }}
      </span>
    </button>
  </header>
</template>

<style scoped>
.toolbar {
  gap: 6px;
  padding-left: 8px;
}

.group {
  display: flex;
  align-items: center;
}

.group + .group {
  padding-left: 6px;
  border-left: 1px solid var(--line);
}

.speed {
  width: 40px;
  padding: 0;
}
</style>
