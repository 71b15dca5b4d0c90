<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import type { Component } from 'vue'
import { canRun, runAction } from './actions.ts'
import type { ActionId } from './table.ts'
import { t } from '../../i18n/index.ts'
import DropDown from '../../widgets/DropDown.vue'

defineProps<{ label: string; icon: Component; actions: ActionId[] }>()
</script>

<template>
  <DropDown :items="actions" :enabled="canRun" @choose="runAction">
    <component :is="icon" />{{ label }}<ChevronDown />
    <template #item="{ item }">{{ t(`actions.${item}`) }}</template>
  </DropDown>
</template>
