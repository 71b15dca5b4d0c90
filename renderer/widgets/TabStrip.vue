<script setup lang="ts" generic="Tab extends string">
import { TabsList, TabsTrigger } from 'reka-ui'

defineProps<{ tabs: readonly Tab[]; textOf: (tab: Tab) => string }>()
</script>

<template>
  <TabsList class="tabs">
    <TabsTrigger v-for="tab in tabs" :key="tab" :value="tab" class="quiet">{{ textOf(tab) }}</TabsTrigger>
  </TabsList>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  gap: 2px;
}

.tabs > [data-state='active'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
