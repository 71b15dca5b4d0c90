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
const rows = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < items.length))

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
      <div v-for="{ index } in rows" :key="index" role="presentation" :style="{ height: `${rowHeight}px` }">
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
