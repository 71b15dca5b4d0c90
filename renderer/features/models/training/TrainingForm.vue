<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed, useTemplateRef } from 'vue'
import { lengthInUnits, t } from '../../../i18n/index.ts'
import { useActions } from '../../../shell/actions/actions.ts'
import FormField from '../../../widgets/FormField.vue'
import SelectionFields from '../../corpus/SelectionFields.vue'
import { useModelSets } from '../model-sets.ts'
import AdvancedSettings from './AdvancedSettings.vue'
import PresetChoice from './PresetChoice.vue'
import { hasProsodicUnits } from './presets.ts'
import TierChoice from './TierChoice.vue'
import { useTraining } from './training.ts'

const training = useTraining()
const { form } = storeToRefs(training)
const modelSets = useModelSets()
const element = useTemplateRef('element')

const canTrain = computed(() => training.isReady && training.isSettled && !training.isRunning)
const nameHint = computed(() => {
  const replaced = training.names.filter((name) => modelSets.names.includes(name))
  if (replaced.length > 0) return t('models.form.replaces', { names: replaced.join(', ') })
  return form.value.name && training.names.length > 1 ? training.names.join(', ') : undefined
})
const startText = computed(() => {
  const count = training.systems.length
  return t(`models.form.start.${count === 1 ? 'one' : count === 2 ? 'two' : 'more'}`, { count })
})
const validationHint = computed(() => {
  if (form.value.validates && !training.isReady) return t('models.form.validation')
  if (training.folds) return t('models.form.validationOn', { folds: training.folds, times: training.folds + 1 })
  return t(form.value.validates ? 'models.form.validationImpossible' : 'models.form.validationOff')
})

/** The browser can point at a wrong value only where it is in sight. */
function unfold({ target }: Event): void {
  ;(target as Element).closest('details')?.setAttribute('open', '')
}

const isOpen = ({ target }: Event): boolean => (target as HTMLDetailsElement).open

useActions({ trainModels: () => element.value?.requestSubmit() }, () => canTrain.value)
</script>

<template>
  <form
    ref="element"
    class="side-panel leading stack"
    :aria-label="t('classes.form.title')"
    @submit.prevent="training.train"
    @invalid.capture="unfold"
  >
    <PresetChoice :legend="t('models.form.groups.one')" :presets="['prosodic', 'phone', 'syllable', 'voice']" />
    <PresetChoice :legend="t('models.form.groups.compare')" :presets="['units', 'syllables']" />
    <p class="muted small explanation">{{ t(`models.form.presetHints.${training.preset}`) }}</p>
    <TierChoice v-if="hasProsodicUnits(training.preset)" />
    <div>
      <label class="row choice"
        ><input v-model="form.validates" type="checkbox" />{{ t('models.form.validate') }}</label
      >
      <p class="muted small">{{ validationHint }}</p>
    </div>
    <FormField :label="t('classes.form.name')" :hint="nameHint">
      <input v-model.trim="form.name" maxlength="150" :placeholder="training.names.join(', ')" />
    </FormField>
    <button class="primary" :disabled="!canTrain">
      {{ training.isRunning ? t('classes.form.running') : startText }}
    </button>
    <div class="muted small" role="status">
      <p v-for="{ unit, usable, seconds } in training.supplies.filter((it) => it.usable > 0)" :key="unit">
        {{ t(`models.form.supply.${unit}`, { count: usable, length: lengthInUnits(seconds) }) }}
      </p>
    </div>
    <details :open="form.open.speech" @toggle="form.open.speech = isOpen($event)">
      <summary>{{ t('models.form.whichSpeech') }}</summary>
      <div class="stack">
        <SelectionFields v-model="form.settings" />
      </div>
    </details>
    <details :open="form.open.advanced" @toggle="form.open.advanced = isOpen($event)">
      <summary>{{ t('classes.form.advanced') }}</summary>
      <AdvancedSettings />
    </details>
  </form>
</template>

<style scoped>
.choice {
  gap: 6px;
  min-height: 23px;
}

.choice input {
  margin: 0;
}

/* Three lines, so that Train stays where it is. */
.explanation {
  flex: none;
  min-height: 3lh;
}
</style>
