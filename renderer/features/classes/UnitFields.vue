<script setup lang="ts">
import { computed } from 'vue'
import { DERIVED_TIER_NAMES } from '../../../core/methods/annotation/derived-tiers.ts'
import { NORMALISATIONS } from '../../../core/methods/classes/inventory.ts'
import { useCorpus } from '../corpus/corpus.ts'
import SpeechFields from '../corpus/SpeechFields.vue'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import type { UnitSettings } from './inventories.ts'

/** `applies` is for classes that exist, which bring their own tier and normalisation. */
defineProps<{ applies?: boolean }>()
const units = defineModel<UnitSettings>({ required: true })
const corpus = useCorpus()
const tiers = computed(() => new Set(['syllable', ...corpus.intervalTierNames, ...DERIVED_TIER_NAMES]))
const labels = computed({
  get: () => units.value.label?.join(', ') ?? '',
  set: (text) =>
    (units.value.label = text
      .split(/[,、，]/)
      .map((label) => label.trim())
      .filter(Boolean)),
})
</script>

<template>
  <div class="stack">
    <FormField :label="t('classes.units.tier')">
      <select v-model="units.tier">
        <option v-if="applies" :value="undefined">{{ t('classes.units.asLearnt') }}</option>
        <option v-for="tier in tiers" :key="tier" :value="tier">{{ tier }}</option>
      </select>
    </FormField>
    <SpeechFields v-model:corpus="units.corpus" v-model:speakers="units.speaker" />
    <FormField :label="t('classes.units.labels')" :hint="t('classes.units.labelsHint')">
      <input v-model.lazy="labels" spellcheck="false" />
    </FormField>
    <FormField :label="t('classes.units.where')" :hint="t('classes.units.whereHint')"
      ><input v-model.trim="units.where" spellcheck="false"
    /></FormField>
    <FormField v-if="!applies" :label="t('classes.form.normalise')" :hint="t('classes.form.normaliseHint')">
      <select v-model="units.normalise">
        <option v-for="value in [undefined, ...NORMALISATIONS]" :key="value" :value>
          {{ t(`classes.form.normalisations.${value ?? 'auto'}`) }}
        </option>
      </select>
    </FormField>
    <label class="row" :title="t('classes.detail.doubtful')"
      ><input v-model="units.leaveOutDoubtful" type="checkbox" />{{ t('classes.units.leaveOut') }}</label
    >
  </div>
</template>
