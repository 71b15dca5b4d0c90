<script setup lang="ts">
import { computed, type Component } from 'vue'
import { t } from '../../i18n/index.ts'
import IconButton from '../../widgets/IconButton.vue'
import { canRun, keysOf, runAction } from './actions.ts'
import { chordLabel } from './keys.ts'
import { ACTIONS, type ActionId } from './table.ts'

// A click leaves the focus where it was, so that the editor's keys go on working.
const { action } = defineProps<{ action: ActionId; icon: Component }>()
const label = computed(() => t(`actions.${action}`))
const hint = computed(() =>
  [
    label.value,
    ...keysOf(action)
      .slice(0, 1)
      .map((chord) => `(${chordLabel(chord)})`),
  ].join(' '),
)
</script>

<template>
  <IconButton
    :icon
    :label
    :title="hint"
    :disabled="!canRun(action)"
    :data-repeats="ACTIONS[action].repeats"
    @mousedown.prevent
    @click="runAction(action)"
  />
</template>
