<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { dendrogramSvg } from '../../core/formats/inventory/dendrogram-svg.ts'
import type { Inventory } from './inventories.ts'

const { inventory } = defineProps<{ inventory: Inventory }>()
const frame = useTemplateRef('frame')

// The very figure that is exported.
watchPostEffect(() => {
  if (!inventory.dendrogram) return
  const figure = new DOMParser().parseFromString(
    dendrogramSvg(inventory.dendrogram, inventory.classes),
    'image/svg+xml',
  )
  frame.value?.replaceChildren(figure.documentElement)
})
</script>

<template>
  <div ref="frame" class="card frame" />
</template>

<style scoped>
.frame {
  padding: 10px;
}

.frame > :deep(svg) {
  max-width: 100%;
  height: auto;
}
</style>
