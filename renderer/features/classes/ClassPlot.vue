<script setup lang="ts">
import { computed } from 'vue'
import SvgFigure from '../../widgets/SvgFigure.vue'
import type { Member, ShownClass } from './inventories.ts'

const { contourClass, highlight } = defineProps<{ contourClass: ShownClass; highlight?: Member }>()

/** A highlighted member takes the place of all that is in colour. */
const figure = computed(() => {
  if (!highlight) return contourClass.figure
  const members = contourClass.figure.panels[0].series.filter(({ colour }) => !colour)
  return { ...contourClass.figure, panels: [{ series: [...members, ...highlight.series] }] }
})
</script>

<template>
  <SvgFigure :figure />
</template>
