<script setup lang="ts">
import { computed } from 'vue'
import { pointAt } from '../../../../core/methods/skeleton/places.ts'
import { t } from '../../../i18n/index.ts'
import { useChosenPoint } from './chosen-point.ts'
import { useSkeleton } from './skeleton.ts'

const skeleton = useSkeleton()
const chosen = useChosenPoint()

const text = computed(() => {
  const [{ place }, { drawn }] = [chosen, skeleton]
  if (!place || !drawn) return undefined
  const { time, hz } = pointAt(drawn.peaks, place)
  return t(drawn.peaks[place.index].checked ? 'label.skeleton.checkedPoint' : 'label.skeleton.point', {
    part: t(`label.skeleton.parts.${place.part}`),
    time: time.toFixed(3),
    hz: hz.toFixed(1),
  })
})
</script>

<template>
  <p class="readout small" role="status" data-point>{{ text }}</p>
</template>

<style scoped>
.readout {
  position: absolute;
  bottom: 6px;
  left: 4px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 88%, transparent);
  line-height: 24px;
  pointer-events: none;
}

.readout:not(:empty) {
  padding: 0 8px;
}
</style>
