<script setup lang="ts">
import { t } from '../../../i18n/index.ts'
import type { Preset } from './presets.ts'
import { useTraining } from './training.ts'

defineProps<{ legend: string; presets: Preset[] }>()
const training = useTraining()
</script>

<template>
  <fieldset>
    <legend>
      <h2>{{ legend }}</h2>
    </legend>
    <label v-for="value in presets" :key="value" class="row choice" :title="t(`models.form.presetHints.${value}`)">
      <!-- A click on the suggested preset changes nothing, yet is a choice. -->
      <input v-model="training.preset" type="radio" name="preset" :value @click="training.preset = value" />{{
        t(`models.form.presets.${value}`)
      }}
    </label>
  </fieldset>
</template>

<style scoped>
.choice {
  gap: 6px;
  min-height: 23px;
}

.choice input {
  margin: 0;
}
</style>
