<script setup lang="ts">
import { computed, type Component } from 'vue'

/** A `caption` is a word that stands under the icon. */
const { label, caption = '' } = defineProps<{ icon: Component; label: string; caption?: string }>()
/** Voice control finds a button by the word that it shows. */
const name = computed(() => (label.toLowerCase().includes(caption.toLowerCase()) ? label : `${caption}: ${label}`))
</script>

<template>
  <button type="button" class="icon" :class="{ captioned: caption }" :aria-label="name" :title="label">
    <component :is="icon" />{{ caption }}
  </button>
</template>
