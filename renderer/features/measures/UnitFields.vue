<script setup lang="ts">
import { computed } from 'vue'
import { DERIVED_TIER_NAMES } from '../../../core/methods/annotation/derived-tiers.ts'
import { UNIT_PARTS } from '../../../core/methods/annotation/unit-parts.ts'
import { F0_SCALES } from '../../../core/methods/measures/f0-scales.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SelectionFields from '../corpus/SelectionFields.vue'
import { useMeasureChoice, type Means } from './measure-choice.ts'

const { means = undefined } = defineProps<{ means?: Means }>()
const choice = useMeasureChoice()
const corpus = useCorpus()
const tiers = computed(() => {
  const derived = DERIVED_TIER_NAMES.filter((name) => means?.figures?.offered.tiers.includes(name))
  return [...new Set([...corpus.recordings.flatMap((it) => it.tiers), ...derived])].filter((it) => it !== 'syllable')
})
/** Until the user chooses, it follows the number of speakers. */
const scale = computed({ get: () => choice.scale ?? means?.scale, set: (value) => (choice.scale = value) })
</script>

<template>
  <aside class="side-panel leading stack" :aria-label="t('measures.units.title')">
    <FormField :label="t('measures.units.title')">
      <select v-model="choice.tier">
        <option :value="undefined">{{ t('measures.units.syllables') }}</option>
        <option :value="null">{{ t('measures.units.hits') }}</option>
        <optgroup :label="t('skeletons.grouping.tiers')">
          <option v-for="name in tiers" :key="name" :value="name">{{ name }}</option>
        </optgroup>
      </select>
    </FormField>
    <FormField v-if="choice.tier === null" :label="t('measures.units.query')" :hint="t('measures.units.queryHint')">
      <input v-model.lazy.trim="choice.query" spellcheck="false" />
    </FormField>
    <FormField
      v-if="!means?.arePoints"
      :label="t('measures.part.title')"
      :hint="choice.unitPart ? undefined : t('measures.part.hint')"
    >
      <select v-model="choice.unitPart">
        <option :value="undefined">{{ t('measures.part.usual') }}</option>
        <option v-for="part in UNIT_PARTS" :key="part" :value="part">{{ t(`measures.parts.${part}`) }}</option>
      </select>
    </FormField>
    <FormField :label="t('skeletons.scale')">
      <select v-model="scale">
        <option v-for="name in F0_SCALES" :key="name" :value="name">{{ t(`measures.scales.${name}`) }}</option>
      </select>
    </FormField>
    <label v-if="choice.tab !== 'tokens'" class="row" :title="t('measures.keepFlaggedHint')">
      <input v-model="choice.keepFlagged" type="checkbox" />{{ t('measures.keepFlagged') }}
    </label>
    <SelectionFields v-model="choice.speech" has-labels :has-search="choice.tier !== null" is-search-lazy />
  </aside>
</template>

<style scoped>
aside > * {
  flex: none;
}
</style>
