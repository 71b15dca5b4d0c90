<script setup lang="ts">
import { computed } from 'vue'
import { DERIVED_TIER_NAMES } from '../../../core/methods/annotation/derived-tiers.ts'
import { UNIT_PARTS } from '../../../core/methods/annotation/unit-parts.ts'
import { NORMALISATIONS } from '../../../core/methods/classes/inventory.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SelectionFields from '../corpus/SelectionFields.vue'
import type { UnitSettings } from './inventories.ts'

/** `applies` is for classes that exist, which bring their own tier, part and normalisation. */
defineProps<{ applies?: boolean }>()
const units = defineModel<UnitSettings>({ required: true })
const corpus = useCorpus()
const unitPart = computed({ get: () => units.value.unitPart ?? 'whole', set: (part) => (units.value.unitPart = part) })
const tiers = computed(() => new Set(['syllable', ...corpus.intervalTierNames, ...DERIVED_TIER_NAMES]))
</script>

<template>
  <div class="stack">
    <FormField :label="t('classes.units.tier')">
      <select v-model="units.tier">
        <option v-if="applies" :value="undefined">{{ t('classes.units.asLearnt') }}</option>
        <option v-for="tier in tiers" :key="tier" :value="tier">{{ tier }}</option>
      </select>
    </FormField>
    <FormField v-if="!applies" :label="t('classes.units.part')" :hint="t('classes.units.partHint')">
      <select v-model="unitPart">
        <option v-for="value in UNIT_PARTS" :key="value" :value>{{ t(`classes.units.parts.${value}`) }}</option>
      </select>
    </FormField>
    <SelectionFields v-model="units" has-labels has-search />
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
    <label v-if="applies" class="row" :title="t('classes.units.keepPitchHint')"
      ><input v-model="units.keepPitch" type="checkbox" />{{ t('classes.units.keepPitch') }}</label
    >
  </div>
</template>
