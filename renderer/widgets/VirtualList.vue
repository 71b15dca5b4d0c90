<script setup lang="ts" generic="Item">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, useTemplateRef, watch } from 'vue'

/** `reveal` is the index of a row to keep in sight. */
const { items, rowHeight, reveal } = defineProps<{ items: readonly Item[]; rowHeight: number; reveal?: number }>()
defineSlots<{ default(row: { item: Item; index: number }): unknown }>()

const scroller = useTemplateRef('scroller')
const virtualizer = useVirtualizer(
  computed(() => ({
    count: items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight,
    overscan: 8,
  })),
)

/** The row that has had the focus last. It is never given to another item, on which the keys would then act. */
let focusedIndex: number | undefined
let keysMade = 0
/** A row that comes into sight takes the key of one that has left, since filling a row is quicker than making one. */
const rows = computed<{ index: number; start: number; key: number }[]>((before = []) => {
  const shown = virtualizer.value.getVirtualItems().filter(({ index }) => index < items.length)
  const keys = new Map(before.map(({ index, key }) => [index, key]))
  const free = before.filter(({ index }) => index !== focusedIndex && !shown.some((row) => row.index === index))
  return shown.map(({ index, start }) => ({ index, start, key: keys.get(index) ?? free.shift()?.key ?? keysMade++ }))
})
const noteFocus = (index: number): unknown => (focusedIndex = index)

watch([() => reveal, scroller], () => reveal !== undefined && reveal >= 0 && virtualizer.value.scrollToIndex(reveal), {
  flush: 'post',
})
</script>

<template>
  <div ref="scroller" class="scroller">
    <div
      role="presentation"
      :style="{ height: `${items.length * rowHeight}px`, paddingTop: `${rows[0]?.start ?? 0}px` }"
    >
      <div
        v-for="{ index, key } in rows"
        :key
        role="presentation"
        :style="{ height: `${rowHeight}px` }"
        @focusin="noteFocus(index)"
      >
        <slot :item="items[index]" :index />
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  overflow: hidden auto;
  overflow-anchor: none;
}
</style>
