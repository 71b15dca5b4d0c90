<script setup lang="ts">
import { t } from '../../../i18n/index.ts'
import { keepFactorExisting } from '../follow-recordings.ts'
import AttributeOptions from './AttributeOptions.vue'

// For results that can be given for each speaker, corpus, recording or value of an attribute.
const by = defineModel<string | undefined>({ required: true })
keepFactorExisting(by, undefined)
</script>

<template>
  <label class="row">
    {{ t('skeletons.grouping.by') }}
    <select v-model="by">
      <option :value="undefined">{{ t('skeletons.grouping.nothing') }}</option>
      <option v-for="field in ['speaker', 'corpus', 'recording'] as const" :key="field" :value="field">
        {{ t(`skeletons.grouping.fields.${field}`) }}
      </option>
      <AttributeOptions />
    </select>
  </label>
</template>

<style scoped>
select {
  max-width: 220px;
}
</style>
