<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; hint: string }>()
</script>

<template>
  <div class="stack grow empty">
    <component :is="icon" class="muted picture" />
    <h2>{{ title }}</h2>
    <p class="muted">{{ hint }}</p>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  justify-content: center;
  padding: 24px;
  text-align: center;
}

.empty .picture {
  width: 36px;
  height: 36px;
  stroke-width: 1.3;
}

h2 {
  font-size: 15px;
}

p {
  max-width: 430px;
}
</style>
