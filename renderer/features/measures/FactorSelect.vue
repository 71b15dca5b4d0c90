<script setup lang="ts">
import { computed } from 'vue'
import { LEXICAL_TONE } from '../../../core/methods/skeleton/describe/peak-labels.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import AttributeOptions from '../corpus/attributes/AttributeOptions.vue'
import { NO_FACTOR } from './measure-choice.ts'

const OF_TOKENS = ['label', 'previous-label', 'next-label', 'position-in-word', 'position-in-phrase'] as const

/** `tiers` includes the lexical tones, where there are any. */
const { tiers } = defineProps<{ label: string; tiers: string[] }>()
const factor = defineModel<string>({ required: true })
const fields = computed(() =>
  ([LEXICAL_TONE, 'speaker', 'corpus', 'recording'] as const).filter((it) => it !== LEXICAL_TONE || tiers.includes(it)),
)
</script>

<template>
  <FormField :label>
    <select v-model="factor">
      <option :value="NO_FACTOR">{{ t('skeletons.grouping.nothing') }}</option>
      <option v-for="name in OF_TOKENS" :key="name" :value="name">{{ t(`measures.factors.${name}`) }}</option>
      <option v-for="name in fields" :key="name" :value="name">{{ t(`skeletons.grouping.fields.${name}`) }}</option>
      <AttributeOptions />
      <optgroup :label="t('skeletons.grouping.tiers')">
        <option v-for="name in tiers.filter((it) => it !== LEXICAL_TONE)" :key="name" :value="name">{{ name }}</option>
      </optgroup>
    </select>
  </FormField>
</template>
