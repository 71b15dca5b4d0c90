<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { tierTitle } from '../wording.ts'
import { useTraining } from './training.ts'

const training = useTraining()
const xJToBI = computed(() => training.readiness?.xJToBITiers ?? [])
const others = computed(() => training.readiness?.tiers.filter((it) => !xJToBI.value.includes(it)) ?? [])
/** Empty for X-JToBI, which may have no tier until it is drafted. */
const tier = computed({
  get: () =>
    others.value.find((it) => it === training.form.settings.tier) ?? training.readiness?.units.prosodic.tier ?? '',
  set(chosen) {
    training.form.preset = training.preset
    training.form.settings.tier = chosen || undefined
  },
})
const options = computed(() => [...new Set([...(xJToBI.value.length > 0 ? [''] : []), ...others.value, tier.value])])
const ownTitle = computed(() => (xJToBI.value.length > 0 ? `X-JToBI (${xJToBI.value.join(', ')})` : 'X-JToBI'))
</script>

<template>
  <FormField :label="t('models.form.tier')">
    <select v-model="tier">
      <option v-for="value in options" :key="value" :value>{{ value ? tierTitle(value) : ownTitle }}</option>
    </select>
  </FormField>
</template>
