<script setup lang="ts">
import { DIMENSIONS, type Dimension } from '../../../../core/methods/voice/continuum/steps.ts'
import { t } from '../../../i18n/index.ts'
import { useContinuum } from './continuum.ts'
import ContourEnds from './ContourEnds.vue'

const INCREMENTS = { shiftMs: 10, semitones: 0.5, stretch: 0.1 }
const continuum = useContinuum()
const { ranges } = continuum

const nameOf = (dimension: Dimension, column: 'from' | 'to' | 'steps'): string =>
  t('continuum.cell', { dimension: t(`continuum.dimensions.${dimension}`), column: t(`continuum.columns.${column}`) })
</script>

<template>
  <div class="dimensions">
    <span />
    <span v-for="column in ['from', 'to', 'steps'] as const" :key="column" class="muted small">
      {{ t(`continuum.columns.${column}`) }}
    </span>
    <template v-for="dimension in DIMENSIONS" :key="dimension">
      <label class="row gap-4 name">
        <input v-model="ranges[dimension].isOn" type="checkbox" />{{ t(`continuum.dimensions.${dimension}`) }}
      </label>
      <template v-if="dimension !== 'mix'">
        <input
          v-for="end in ['from', 'to'] as const"
          :key="end"
          v-model.lazy="ranges[dimension][end]"
          type="number"
          :step="INCREMENTS[dimension]"
          :disabled="!ranges[dimension].isOn"
          :aria-label="nameOf(dimension, end)"
        />
      </template>
      <input
        v-if="continuum.counted.includes(dimension)"
        v-model.lazy="ranges[dimension].steps"
        class="steps"
        type="number"
        min="2"
        :aria-label="nameOf(dimension, 'steps')"
      />
    </template>
  </div>
  <ContourEnds v-if="ranges.mix.isOn" />
  <label v-if="continuum.varied.length > 1" class="row gap-4" :title="t('continuum.togetherHint')">
    <input v-model="continuum.together" type="checkbox" />{{ t('continuum.together') }}
  </label>
</template>

<style scoped>
.dimensions {
  display: grid;
  grid-template-columns: auto repeat(3, minmax(0, 1fr));
  align-items: center;
  gap: 4px;
}

.name {
  grid-column: 1;
  min-height: var(--control-height);
  white-space: nowrap;
}

.steps {
  grid-column: 4;
}

input[type='number'] {
  width: 100%;
  padding: 0 0 0 4px;
}
</style>
