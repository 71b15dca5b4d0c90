<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { canRun, keysOf } from '../shell/actions/actions.ts'
import { chordLabel } from '../shell/actions/keys.ts'
import type { ActionId } from '../shell/actions/table.ts'
import { t } from '../i18n/index.ts'
import DropDown from '../widgets/DropDown.vue'
import { TOOLS, useEditor } from './editing/editor.ts'
import { backToSignals, runFromMenu } from './focus-signals.ts'

const CORRECTIONS: ActionId[] = [
  'octaveUp',
  'octaveDown',
  'voice',
  'unvoice',
  'restoreF0',
  'nextDoubt',
  'previousDoubt',
]

const editor = useEditor()
</script>

<template>
  <div role="group" :aria-label="t('label.tools.title')">
    <DropDown
      class="quiet word"
      :items="CORRECTIONS"
      :enabled="canRun"
      :title="t('label.tools.correct')"
      @choose="runFromMenu"
      @close="backToSignals"
    >
      <strong>{{ t('actions.menus.f0') }}</strong><ChevronDown />
      <template #item="{ item }">
        <span class="row"
          ><span class="grow">{{ t(`actions.${item}`) }}</span
          ><kbd>{{ chordLabel(keysOf(item)[0]) }}</kbd></span
        >
      </template>
    </DropDown>
    <button
      v-for="tool in TOOLS"
      :key="tool"
      class="quiet word"
      :title="t(`label.tools.${tool}`)"
      :aria-label="t(`label.tools.${tool}`)"
      :aria-pressed="editor.tool === tool"
      @mousedown.prevent
      @click="editor.tool = tool"
    >
      {{ t(`label.tools.words.${tool}`) }}
    </button>
  </div>
</template>

<style scoped>
div :deep(.word) {
  gap: 1px;
  padding: 0 4px;
  font-size: 12px;
}
</style>
