<script setup lang="ts">
import { computed, type Component } from 'vue'
import { t } from '../../i18n/index.ts'
import IconButton from '../../widgets/IconButton.vue'
import { canRun, hintOf, runAction } from './actions.ts'
import { ACTIONS, type ActionId } from './table.ts'

// A click leaves the focus where it was, so that the editor's keys go on working.
const { action } = defineProps<{ action: ActionId; icon: Component }>()
const isEnabled = computed(() => canRun(action))
</script>

<template>
  <IconButton
    :icon
    :label="t(`actions.${action}`)"
    :title="hintOf(action)"
    :disabled="!isEnabled"
    :data-repeats="ACTIONS[action].repeats"
    @mousedown.prevent
    @click="runAction(action)"
  />
</template>
