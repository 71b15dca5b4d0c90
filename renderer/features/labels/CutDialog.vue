<script setup lang="ts">
import { reactive } from 'vue'
import { SPEECH } from '../../../core/methods/annotation/tier.ts'
import { t } from '../../i18n/index.ts'
import { saveToFolder } from '../../shell/export-to-folder.ts'
import { ask } from '../../shell/project.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { useCorpus } from '../corpus/corpus.ts'
import SelectionFields from '../corpus/SelectionFields.vue'

const { recordings } = defineProps<{ recordings: number[] }>()
const emit = defineEmits<{ close: [] }>()
const corpus = useCorpus()
const tiers = corpus.intervalTierNames
const form = reactive({ tier: tiers.includes(SPEECH) ? SPEECH : (tiers.at(0) ?? ''), marginMs: 0 })
const selection = reactive({ recordings, speaker: [], label: [], where: '' })

function cut(): Promise<void> {
  const input = { ...selection, where: selection.where || undefined, tier: form.tier, margin: form.marginMs / 1000 }
  emit('close')
  return saveToFolder((out) => ask('labels.cut', { ...input, out }), { subfolder: 'sounds' })
}
</script>

<template>
  <ModalDialog :title="t('corpus.cut.title')" :width="460" @close="emit('close')" @submit="cut">
    <p class="muted wrap">{{ t('corpus.cut.hint') }}</p>
    <FormField :label="t('corpus.cut.tier')">
      <select v-model="form.tier" required>
        <option v-for="name in tiers" :key="name" :value="name">{{ name }}</option>
      </select>
    </FormField>
    <SelectionFields :model-value="selection" has-labels has-search />
    <FormField :label="t('corpus.cut.margin')" :hint="t('corpus.cut.marginHint')">
      <input v-model="form.marginMs" type="number" min="0" max="60000" required />
    </FormField>
    <template #buttons>
      <button class="primary">{{ t('corpus.cut.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
