<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import { TIMINGS } from '../../../../core/methods/hsmm/training.ts'
import NameChoice from '../../../editor/overlays/NameChoice.vue'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { useLabelModelSets } from './model-sets.ts'
import { useShownModel } from './shown-model.ts'

const shown = useShownModel()
const modelSets = useLabelModelSets()
const name = computed({ get: () => modelSets.chosen?.name ?? '', set: (chosen) => (shown.name = chosen) })

modelSets.isChoosing = true
onUnmounted(() => (modelSets.isChoosing = false))
</script>

<template>
  <NameChoice
    v-model="name"
    :label="t('label.generated.modelSet')"
    :results="modelSets.all"
    :when-empty="t('label.generated.trainFirst')"
  />
  <FormField v-if="modelSets.chosen" :label="t('label.generated.timing')">
    <select v-model="shown.timing">
      <option v-for="value in TIMINGS" :key="value" :value>{{ t(`label.generated.timings.${value}`) }}</option>
    </select>
  </FormField>
</template>

<style scoped>
select {
  width: 0;
  min-width: 100%;
}
</style>
