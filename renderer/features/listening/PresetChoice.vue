<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import type { Preset } from './presets.ts'
import { useTestForm } from './test-form.ts'

defineProps<{ presets: readonly Preset[] }>()
const draft = useTestForm()
</script>

<template>
  <label v-for="value in presets" :key="value" class="preset">
    <input v-model="draft.preset" type="radio" name="preset" :value />
    <span>{{ t(`listen.form.presets.${value}`) }}</span>
    <span class="muted small">{{ t(`listen.form.presetHints.${value}`) }}</span>
  </label>
</template>

<style scoped>
.preset {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 1px 7px;
}

input {
  grid-row: span 2;
  align-self: start;
  margin: 3px 0 0;
}
</style>
