<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SelectionFields from '../corpus/SelectionFields.vue'
import { useTestForm } from './test-form.ts'

const UNITS = ['recording', 'phrase'] as const

const { form } = useTestForm()
const corpus = useCorpus()
</script>

<template>
  <section class="stack">
    <h2>{{ t('listen.form.items') }}</h2>
    <FormField :label="t('listen.form.unit')">
      <select v-model="form.stretch">
        <option v-for="unit in UNITS" :key="unit" :value="{ unit }">{{ t(`listen.form.units.${unit}`) }}</option>
        <option v-for="tier in corpus.intervalTierNames" :key="`tier ${tier}`" :value="{ tier }">
          {{ t('listen.form.tier', { tier }) }}
        </option>
      </select>
    </FormField>
    <div class="pair">
      <FormField :label="t('listen.form.count')">
        <input v-model="form.items" type="number" min="1" max="500" required />
      </FormField>
      <FormField :label="t('listen.form.perListener')">
        <input v-model="form.perListener" type="number" min="1" :placeholder="t('listen.form.all')" />
      </FormField>
      <FormField :label="t('listen.form.shortest')">
        <input v-model="form.shortest" type="number" min="0.1" max="60" step="any" required />
      </FormField>
      <FormField :label="t('listen.form.longest')">
        <input v-model="form.longest" type="number" :min="form.shortest" max="60" step="any" required />
      </FormField>
    </div>
    <SelectionFields :model-value="form" :has-labels="form.stretch.tier !== undefined" has-search />
  </section>
</template>
