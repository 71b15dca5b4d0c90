<script setup lang="ts">
import {
  ArrowLeft,
  CircleCheck,
  Ellipsis,
  Mountain,
  PanelLeft,
  Play,
  Redo2,
  Repeat,
  Search,
  Square,
  Undo2,
} from '@lucide/vue'
import ActionButton from '../shell/actions/ActionButton.vue'
import { canRun, hintOf, runAction } from '../shell/actions/actions.ts'
import type { ActionId } from '../shell/actions/table.ts'
import { t } from '../i18n/index.ts'
import HearingButtons from '../features/voice/HearingButtons.vue'
import { usePlayer } from '../features/voice/player.ts'
import OtherRecordings from '../features/stimuli/selection/OtherRecordings.vue'
import { useSettings } from '../shell/settings.ts'
import { useUndo } from '../shell/undo.ts'
import DropDown from '../widgets/DropDown.vue'
import IconButton from '../widgets/IconButton.vue'
import DisplayMenu from './DisplayMenu.vue'
import { useHeardContour } from './overlays/heard-contour.ts'
import { backToSignals, runFromMenu } from './focus-signals.ts'
import PitchTools from './PitchTools.vue'
import type { Recording } from './recording.ts'
import { useStretches } from './stretches.ts'
import { useShownSkeleton } from '../features/skeleton/editor/shown-skeleton.ts'

const TOOL_ACTIONS: ActionId[] = ['saveView', 'toggleContinuum', 'findLikeContours', 'joinFromOthers']

defineProps<{ recording: Recording }>()
const skeleton = useShownSkeleton()
const heard = useHeardContour()
const stretches = useStretches()
const undo = useUndo()
const player = usePlayer()
const { values: settings } = useSettings()
</script>

<template>
  <header class="view-header toolbar">
    <div class="group" role="group" :aria-label="t('actions.menus.go')">
      <ActionButton action="back" :caption="t('label.toolbar.back')" :icon="ArrowLeft" />
      <IconButton
        :icon="PanelLeft"
        :label="t('label.toggleList')"
        :caption="t('label.toolbar.list')"
        @mousedown.prevent
        @click="settings.showsList = !settings.showsList"
      />
    </div>
    <div class="grow title" :title="`${recording.name} · ${recording.speaker}`">
      <h1 class="clip">{{ recording.name }}</h1>
      <p class="clip muted small">{{ recording.speaker }}</p>
    </div>
    <div class="group" role="group" :aria-label="t('actions.menus.edit')">
      <ActionButton action="undo" :caption="t('label.toolbar.undo')" :icon="Undo2" :disabled="!undo.canUndo" />
      <ActionButton action="redo" :caption="t('label.toolbar.redo')" :icon="Redo2" :disabled="!undo.canRedo" />
    </div>
    <div class="group" role="group" :aria-label="t('actions.menus.play')">
      <ActionButton
        action="playSelection"
        :caption="t(player.playing ? 'label.toolbar.stop' : 'label.toolbar.play')"
        :icon="player.playing ? Square : Play"
      />
      <ActionButton
        action="toggleLoop"
        :caption="t('label.toolbar.toggleLoop')"
        :icon="Repeat"
        :aria-pressed="player.loops"
      />
      <button
        class="icon captioned speed"
        :title="t('actions.nextSpeed')"
        @mousedown.prevent
        @click="runAction('nextSpeed')"
      >
        {{ t('label.speed') }}<strong>{{ player.speed }}×</strong>
      </button>
    </div>
    <HearingButtons class="group" :audible="heard.audible" captioned />
    <PitchTools class="group" />
    <div class="group" role="group" :aria-label="t('actions.menus.view')">
      <ActionButton
        action="toggleSkeleton"
        :caption="t('label.toolbar.toggleSkeleton')"
        :icon="Mountain"
        :aria-pressed="skeleton.isShown"
      />
      <ActionButton action="find" :caption="t('label.toolbar.find')" :icon="Search" />
      <DisplayMenu />
      <DropDown
        class="icon captioned"
        :items="TOOL_ACTIONS"
        :enabled="canRun"
        @choose="runFromMenu"
        @close="backToSignals"
      >
        <Ellipsis />{{ t('label.toolbar.tools') }}
        <template #item="{ item }">{{ hintOf(item) }}</template>
      </DropDown>
      <OtherRecordings :recording />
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

.speed strong {
  order: -1;
  font-size: 13px;
  line-height: 16px;
}

.title {
  min-width: 0;
  line-height: 1.25;
}

.title h1 {
  font-size: 14px;
}
</style>
