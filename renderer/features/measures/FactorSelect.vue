<script setup lang="ts">
import type { ToneKind } from '../../../core/methods/annotation/tone-kinds.ts'
import { LEXICAL_TONE } from '../../../core/methods/skeleton/describe/peak-labels.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import AttributeOptions from '../corpus/attributes/AttributeOptions.vue'
import { NO_FACTOR } from './measure-choice.ts'

const OF_TOKENS = ['label', 'previous-label', 'next-label', 'position-in-word', 'position-in-phrase'] as const
const NEIGHBOURING_TONES = ['previous-lexical-tone', 'next-lexical-tone'] as const
const OF_RECORDINGS = ['speaker', 'corpus', 'recording'] as const

/** `tiers` includes the lexical tones, where there are any. */
const { tiers } = defineProps<{ label: string; tiers: string[]; toneKinds: ToneKind[] }>()
const factor = defineModel<string>({ required: true })
</script>

<template>
  <FormField :label>
    <select v-model="factor">
      <option :value="NO_FACTOR">{{ t('skeletons.grouping.nothing') }}</option>
      <option v-for="name in OF_TOKENS" :key="name" :value="name">{{ t(`measures.factors.${name}`) }}</option>
      <template v-if="tiers.includes(LEXICAL_TONE)">
        <option :value="LEXICAL_TONE">{{ t('skeletons.grouping.fields.lexical-tone') }}</option>
        <option v-for="name in NEIGHBOURING_TONES" :key="name" :value="name">
          {{ t(`measures.factors.${name}`) }}
        </option>
      </template>
      <option v-for="name in toneKinds" :key="name" :value="name">{{ t(`measures.factors.${name}`) }}</option>
      <option v-for="name in OF_RECORDINGS" :key="name" :value="name">
        {{ t(`skeletons.grouping.fields.${name}`) }}
      </option>
      <AttributeOptions />
      <optgroup :label="t('skeletons.grouping.tiers')">
        <option v-for="name in tiers.filter((it) => it !== LEXICAL_TONE)" :key="name" :value="name">{{ name }}</option>
      </optgroup>
    </select>
  </FormField>
</template>
