<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import type { ShownClass } from './inventories.ts'

defineOptions({ inheritAttrs: false })
defineProps<{ classes: ShownClass[] }>()
defineEmits<{ choose: [id: number] }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger v-bind="$attrs" :disabled="classes.length === 0"><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="card drop-down" align="end">
        <DropdownMenuItem v-for="{ id, name, profile } in classes" :key="id" @select="$emit('choose', id)">
          {{ name }} <span class="muted small">{{ profile.chao }}</span>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
