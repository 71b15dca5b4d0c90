<script setup lang="ts">
import { Volume2 } from '@lucide/vue'
import { t } from '../../i18n/index.ts'

defineProps<{ label: string; colour: string; dashes: number[]; isHeard: boolean }>()
</script>

<template>
  <button class="quiet" :aria-pressed="isHeard" :title="t('hearing.choose', { label })" @mousedown.prevent>
    <svg class="sample" aria-hidden="true">
      <path d="M1 5H25" :stroke="`var(--${colour})`" :stroke-dasharray="dashes.join(' ')" />
    </svg>
    <span class="clip">{{ label }}</span>
    <Volume2 v-if="isHeard" />
  </button>
</template>

<style scoped>
button {
  flex: 0 1 auto;
  min-width: 0;
  padding: 0 6px;
  font: inherit;
}

.sample {
  flex: none;
  width: 26px;
  height: 10px;
  stroke-width: 2.4;
  stroke-linecap: round;
}
</style>
