<script setup lang="ts">
import { computed, ref } from 'vue'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { sum } from '../../../core/methods/numerics/statistics.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useCorpus } from '../corpus/corpus.ts'
import { useRowSelection } from '../corpus/row-selection.ts'
import { useModelSets } from './model-sets.ts'
import { freeName, suitedFolds } from './training/presets.ts'
import { useTraining } from './training/training.ts'

const { average } = defineProps<{ average: ModelSummary }>()
const emit = defineEmits<{ close: [] }>()
const [corpus, rows, modelSets, training] = [useCorpus(), useRowSelection(), useModelSets(), useTraining()]

const speakers = corpus.speakers.map(({ name }) => name)
const speaker = ref(speakers.find((name) => !average.settings.speakers.includes(name)) ?? speakers[0])
const ticked = computed(() => rows.selected.filter((it) => it.speaker === speaker.value))
const wantsTicked = ref(false)
const isOfTicked = computed(() => wantsTicked.value && ticked.value.length > 0)
const validates = ref(true)
const typedName = ref('')
const name = computed(() => typedName.value || freeName(`${average.name}-${speaker.value}`, modelSets.names))
const nameHint = computed(() =>
  modelSets.names.includes(name.value) ? t('models.form.replaces', { names: name.value }) : undefined,
)

function adapt(): Promise<void> {
  const chosen = isOfTicked.value ? ticked.value : corpus.recordings.filter((it) => it.speaker === speaker.value)
  const supply = { usable: chosen.length, seconds: sum(chosen.map(({ seconds }) => seconds)) }
  const request = {
    ...{ name: name.value, adaptFrom: average.name, generation: average.settings.generation, speaker: [speaker.value] },
    recordings: isOfTicked.value ? chosen.map(({ id }) => id) : undefined,
    folds: validates.value ? suitedFolds([supply]) : undefined,
  }
  emit('close')
  return training.run([request])
}
</script>

<template>
  <ModalDialog :title="t('models.adapt.title')" @close="emit('close')" @submit="adapt">
    <p class="wrap">{{ t('models.adapt.text', { source: average.name }) }}</p>
    <FormField :label="t('models.adapt.speaker')">
      <select v-model="speaker" required>
        <option v-for="it in speakers" :key="it" :value="it">{{ it }}</option>
      </select>
    </FormField>
    <label v-if="ticked.length > 0" class="row">
      <input v-model="wantsTicked" type="checkbox" />{{ t('corpus.selection.ticked', { count: ticked.length }) }}
    </label>
    <p v-else class="muted small">{{ t('corpus.selection.tickHint') }}</p>
    <label class="row"><input v-model="validates" type="checkbox" />{{ t('models.form.validate') }}</label>
    <FormField :label="t('classes.form.name')" :hint="nameHint">
      <input v-model.trim="typedName" maxlength="150" :placeholder="name" />
    </FormField>
    <template #buttons>
      <button class="primary" :disabled="training.isRunning">{{ t('models.adapt.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
