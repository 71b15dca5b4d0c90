<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'

/** Shows a figure that is drawn as for saving. Users' text in `svg` has been escaped. */
const { svg } = defineProps<{ svg: string }>()
const frame = useTemplateRef('frame')

watchPostEffect(() =>
  frame.value?.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement),
)
</script>

<template>
  <div ref="frame" class="frame" />
</template>

<style scoped>
.frame > :deep(svg) {
  display: block;
  max-width: 100%;
  height: auto;
}
</style>
