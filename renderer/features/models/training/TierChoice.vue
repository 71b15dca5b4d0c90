<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { tierTitle } from '../wording.ts'
import { useTraining } from './training.ts'

const training = useTraining()
const tiers = computed(() => training.readiness?.tiers ?? [])
/** Empty for X-JToBI, until the user has chosen. */
const tier = computed({
  get: () =>
    tiers.value.find((it) => it === training.form.settings.tier) ?? training.readiness?.units.prosodic.tier ?? '',
  set(chosen) {
    training.form.preset = training.preset
    training.form.settings.tier = chosen || undefined
  },
})
const options = computed(() =>
  [...new Set([tier.value, ...tiers.value])].sort((a, b) => tiers.value.indexOf(a) - tiers.value.indexOf(b)),
)
</script>

<template>
  <FormField :label="t('models.form.tier')">
    <select v-model="tier">
      <option v-for="value in options" :key="value" :value>{{ value ? tierTitle(value) : 'X-JToBI' }}</option>
    </select>
  </FormField>
</template>
