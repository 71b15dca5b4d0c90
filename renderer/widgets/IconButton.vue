<script setup lang="ts">
import type { Component } from 'vue'

/** A `caption` is a word that stands under the icon. */
const { caption = undefined } = defineProps<{ icon: Component; label: string; caption?: string }>()
</script>

<template>
  <button type="button" class="icon" :class="{ captioned: caption }" :aria-label="label" :title="label">
    <component :is="icon" />{{ caption }}
  </button>
</template>
