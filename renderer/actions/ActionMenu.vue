<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { Component } from 'vue'
import { canRun, runAction } from './actions.ts'
import type { ActionId } from './table.ts'
import { t } from '../i18n/index.ts'

defineProps<{ label: string; icon: Component; actions: ActionId[] }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger><component :is="icon" />{{ label }}<ChevronDown /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="card drop-down" align="end" :side-offset="4">
        <DropdownMenuItem v-for="id in actions" :key="id" :disabled="!canRun(id)" @select="runAction(id)">
          {{ t(`actions.${id}`) }}
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
