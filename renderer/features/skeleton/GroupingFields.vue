<script setup lang="ts">
import { computed } from 'vue'
import AttributeOptions from '../corpus/attributes/AttributeOptions.vue'
import { LEXICAL_TONE } from '../../../core/methods/skeleton/describe/peak-labels.ts'
import { t } from '../../i18n/index.ts'
import { useSkeletonChoice, type SkeletonTable } from './skeleton-choice.ts'

const FIELDS = [LEXICAL_TONE, 'speaker', 'corpus', 'recording'] as const

const { groupings } = defineProps<{ groupings: SkeletonTable['groupings'] }>()
const choice = useSkeletonChoice()
const fields = computed(() => FIELDS.filter((field) => field !== LEXICAL_TONE || groupings.lexicalTone))
/** Lexical tones or, failing those, a tier of tones. */
const toneGrouping = computed(() => (groupings.lexicalTone ? LEXICAL_TONE : groupings.toneTier))
</script>

<template>
  <div class="row">
    <label class="row">
      {{ t('skeletons.grouping.by') }}
      <select v-model="choice.by">
        <option :value="undefined">{{ t('skeletons.grouping.nothing') }}</option>
        <option v-for="field in fields" :key="field" :value="field">
          {{ t(`skeletons.grouping.fields.${field}`) }}
        </option>
        <AttributeOptions />
        <optgroup :label="t('skeletons.grouping.tiers')">
          <option v-for="name in groupings.tiers" :key="name" :value="name">{{ name }}</option>
        </optgroup>
      </select>
    </label>
    <button
      v-if="toneGrouping"
      :aria-pressed="choice.by === toneGrouping"
      @click="choice.by = choice.by === toneGrouping ? undefined : toneGrouping"
    >
      {{ t('skeletons.grouping.tone') }}
    </button>
    <input
      v-if="choice.by !== undefined && choice.by !== LEXICAL_TONE"
      v-model.lazy="choice.part"
      class="part"
      spellcheck="false"
      :aria-label="t('classes.table.part')"
      :placeholder="`${t('classes.table.part')}: ${t('classes.table.partHint')}`"
    />
  </div>
  <div v-if="choice.by !== undefined && groupings.pointTiers.includes(choice.by)" class="row">
    <label class="row"
      >{{ t('skeletons.grouping.within')
      }}<input v-model.lazy.number="choice.withinMs" class="within" type="number" min="1"
    /></label>
    <p class="grow muted small">
      {{ t(choice.request.within ? 'skeletons.grouping.paired' : 'skeletons.grouping.nearest') }}
    </p>
  </div>
</template>

<style scoped>
select {
  max-width: 220px;
}

.part {
  flex: 0 1 270px;
  min-width: 0;
}

label {
  white-space: nowrap;
}

.within {
  width: 76px;
}
</style>
