<script setup lang="ts">
import type { AxisTick } from '../drawing/axis-ticks.ts'

defineProps<{ unit: string; note?: string; ticks: AxisTick[]; side: 'left' | 'right' | 'outer' }>()
</script>

<template>
  <div class="axis" :class="side" aria-hidden="true">
    <strong>{{ unit }}</strong>
    <small v-if="note">{{ note }}</small>
    <template v-for="{ share, label } in ticks" :key="label">
      <span v-if="share > 0.03 && share < 0.91" :style="{ bottom: `${100 * share}%` }">{{ label }}</span>
    </template>
  </div>
</template>

<style scoped>
.axis {
  position: absolute;
  inset: 0 5px;
}

.axis > * {
  position: absolute;
  white-space: nowrap;
}

small {
  top: 14px;
  margin-left: -2px;
  font-size: 9px;
}

span {
  translate: 0 50%;
}

.left > * {
  right: 0;
  color: var(--muted);
}

.outer > * {
  color: var(--skeleton);
}

.right > * {
  color: var(--contour);
}
</style>
