<script setup lang="ts" generic="Item">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui'
import { useTemplateRef } from 'vue'

defineOptions({ inheritAttrs: false })
defineProps<{ items: Item[]; enabled?: (item: Item) => boolean }>()
const emit = defineEmits<{ choose: [item: Item]; close: [event: Event] }>()
const trigger = useTemplateRef('trigger')

function choose(item: Item): void {
  // A dialog gives the focus back to where it found it, and the item will be gone by then.
  ;(trigger.value?.$el as HTMLElement | undefined)?.focus()
  emit('choose', item)
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger ref="trigger" v-bind="$attrs" :disabled="items.length === 0"><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="card drop-down"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="emit('close', $event)"
      >
        <DropdownMenuItem
          v-for="(item, index) in items"
          :key="index"
          :disabled="enabled?.(item) === false"
          @select="choose(item)"
        >
          <slot name="item" :item="item" />
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
