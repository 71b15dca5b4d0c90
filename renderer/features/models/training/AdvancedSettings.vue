<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { VOICING_MODELS } from '../../../../core/methods/hsmm/model-set.ts'
import { GENERATION_MODES, UNVOICED_SOURCES } from '../../../../core/methods/hsmm/training.ts'
import { usePathPicker } from '../../../shell/host/path-picker.ts'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import IconButton from '../../../widgets/IconButton.vue'
import PresetChoice from './PresetChoice.vue'
import { VOICING_PRESETS } from './presets.ts'
import { useTraining } from './training.ts'

const NUMBERS = {
  mdlFactor: { min: 0, max: 1000, step: 'any' },
  minimumCount: { min: 1 },
  iterations: { min: 1, max: 100 },
  folds: { min: 2, max: 100 },
  seed: {},
}

const training = useTraining()
const settings = computed(() => training.form.settings)
const choosesSource = computed(() => training.systems.some(({ voicing, unvoiced }) => voicing === 'gtd' && !unvoiced))

async function chooseQuestions(): Promise<void> {
  const [file] = await usePathPicker().choose({ kind: 'files', title: t('models.form.chooseQuestions') })
  if (file) settings.value.questions = file
}
</script>

<template>
  <div class="stack">
    <PresetChoice :legend="t('models.form.groups.voicing')" :presets="VOICING_PRESETS" />
    <FormField
      v-if="!VOICING_PRESETS.includes(training.preset)"
      :label="t('models.settings.voicing')"
      :hint="t(`models.hints.voicing.${settings.voicing ?? 'msd'}`)"
    >
      <select v-model="settings.voicing">
        <option v-for="value in VOICING_MODELS" :key="value" :value>{{ value.toUpperCase() }}</option>
      </select>
    </FormField>
    <FormField
      v-if="choosesSource"
      :label="t('models.settings.unvoiced')"
      :hint="t(`models.hints.unvoiced.${settings.unvoiced ?? 'best'}`)"
    >
      <select v-model="settings.unvoiced">
        <option v-for="value in UNVOICED_SOURCES" :key="value" :value>{{ t(`models.sources.${value}`) }}</option>
      </select>
    </FormField>
    <FormField
      v-for="(limits, key) in NUMBERS"
      :key
      :label="t(`models.settings.${key}`)"
      :hint="t(`models.hints.${key}`)"
    >
      <input
        v-model.number="settings[key]"
        type="number"
        v-bind="limits"
        :disabled="key === 'folds' && !training.form.validates"
      />
    </FormField>
    <FormField
      :label="t('models.settings.generation')"
      :hint="t(`models.hints.generation.${settings.generation ?? 'continuous'}`)"
    >
      <select v-model="settings.generation">
        <option v-for="value in GENERATION_MODES" :key="value" :value>{{ t(`models.generations.${value}`) }}</option>
      </select>
    </FormField>
    <div class="stack questions" role="group" :aria-label="t('models.settings.questions')">
      {{ t('models.settings.questions') }}
      <div v-if="settings.questions" class="row">
        <strong class="grow clip" :title="settings.questions">{{ settings.questions.replace(/.*[\\/]/, '') }}</strong>
        <IconButton :icon="X" :label="t('models.form.dropQuestions')" @click="settings.questions = undefined" />
      </div>
      <button v-else type="button" @click="chooseQuestions">{{ t('models.form.loadQuestions') }}</button>
      <p class="muted small">{{ t('models.hints.questions') }}</p>
    </div>
  </div>
</template>

<style scoped>
input:disabled {
  opacity: 0.45;
}

.questions {
  gap: 3px;
}
</style>
