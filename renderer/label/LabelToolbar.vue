<script setup lang="ts">
import {
  ArrowLeft,
  ChevronsDown,
  ChevronsUp,
  CircleCheck,
  CircleHelp,
  Eraser,
  Maximize2,
  Mountain,
  MousePointer2,
  PanelLeft,
  Pencil,
  Pin,
  Play,
  Redo2,
  Repeat,
  RotateCcw,
  ScanSearch,
  Search,
  Square,
  Undo2,
  Waves,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue'
import ActionButton from '../actions/ActionButton.vue'
import { runAction } from '../actions/actions.ts'
import { t } from '../i18n/index.ts'
import HearingButtons from '../playback/HearingButtons.vue'
import { usePlayer } from '../playback/player.ts'
import { useSettings } from '../shell/settings.ts'
import IconButton from '../widgets/IconButton.vue'
import DisplayMenu from './DisplayMenu.vue'
import { useEditor } from './editing/editor.ts'
import { useHeardContour } from './overlays/heard-contour.ts'
import type { Recording } from './recording.ts'

const TOOLS = { select: MousePointer2, pin: Pin, draw: Pencil, voice: Waves, unvoice: Eraser }

defineProps<{ recording: Recording }>()
const editor = useEditor()
const heard = useHeardContour()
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
      <ActionButton action="undo" :icon="Undo2" :disabled="!recording.undo" />
      <ActionButton action="redo" :icon="Redo2" :disabled="!recording.redo" />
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
    <div class="group" role="group" :aria-label="t('label.tools.title')">
      <span class="muted small caption">{{ t('actions.menus.f0') }}</span>
      <IconButton
        v-for="(icon, tool) in TOOLS"
        :key="tool"
        :icon
        :label="t(`label.tools.${tool}`)"
        :aria-pressed="editor.tool === tool"
        @mousedown.prevent
        @click="editor.tool = tool"
      />
      <ActionButton action="octaveUp" :icon="ChevronsUp" />
      <ActionButton action="octaveDown" :icon="ChevronsDown" />
      <ActionButton action="restoreF0" :icon="RotateCcw" />
      <ActionButton action="nextDoubt" :icon="CircleHelp" />
    </div>
    <div class="group">
      <ActionButton action="toggleSkeleton" :icon="Mountain" :aria-pressed="settings.showsSkeleton" />
      <ActionButton action="find" :icon="Search" />
      <DisplayMenu />
    </div>
    <button @mousedown.prevent @click="runAction('doneAndNext')"><CircleCheck />{{ t('actions.doneAndNext') }}</button>
  </header>
</template>

<style scoped>
.toolbar {
  padding-left: 8px;
}

.group {
  display: flex;
  align-items: center;
}

.group + .group {
  padding-left: 8px;
  border-left: 1px solid var(--line);
}

.caption {
  padding-right: 4px;
}

.speed {
  width: 44px;
  padding: 0;
}
</style>
