<script setup lang="ts" generic="Item">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'

defineOptions({ inheritAttrs: false })
defineProps<{ items: Item[]; enabled?: (item: Item) => boolean }>()
defineEmits<{ choose: [item: Item] }>()
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger v-bind="$attrs" :disabled="items.length === 0"><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="card drop-down" align="end" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem
          v-for="(item, index) in items"
          :key="index"
          :disabled="enabled?.(item) === false"
          @select="$emit('choose', item)"
        >
          <slot name="item" :item="item" />
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
