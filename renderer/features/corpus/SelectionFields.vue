<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import AttributeFilter from './attributes/AttributeFilter.vue'
import { useCorpus } from './corpus.ts'
import type { SelectionInput } from './follow-recordings.ts'
import { useRowSelection } from './row-selection.ts'

// The one picker of recordings and units. Each field appears only where there is a choice.
defineProps<{
  hasLabels?: boolean
  hasSearch?: boolean
  /** The search counts only once it is entered, for a view that runs it at once. */
  isSearchLazy?: boolean
}>()
const selection = defineModel<SelectionInput & { label?: string[]; where?: string }>({ required: true })
const project = useCorpus()
const rows = useRowSelection()
const corpora = computed(() => new Set(project.recordings.map((recording) => recording.corpus)))
const isOfSome = computed({
  get: () => Boolean(selection.value.recordings?.length),
  set: (isOn) => (selection.value.recordings = isOn ? rows.selected.map(({ id }) => id) : []),
})
const labels = computed({
  get: () => selection.value.label?.join(', ') ?? '',
  set: (text) =>
    (selection.value.label = text
      .split(/[,、，]/)
      .map((label) => label.trim())
      .filter(Boolean)),
})
</script>

<template>
  <FormField v-if="corpora.size > 1" :label="t('corpus.selection.corpus')">
    <select v-model="selection.corpus">
      <option :value="undefined">{{ t('corpus.selection.all') }}</option>
      <option v-for="name in corpora" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
  <fieldset v-if="project.speakers.length > 1">
    <legend>{{ t('corpus.selection.speakers') }}</legend>
    <label v-for="{ name } in project.speakers" :key="name" class="row"
      ><input v-model="selection.speaker" type="checkbox" :value="name" /><span class="clip">{{ name }}</span></label
    >
  </fieldset>
  <AttributeFilter v-model="selection.attribute" />
  <label v-if="isOfSome || rows.selected.length > 0" class="row">
    <input v-model="isOfSome" type="checkbox" />
    {{
      isOfSome
        ? t('corpus.selection.chosen', { count: selection.recordings?.length ?? 0 })
        : t('corpus.selection.ticked', { count: rows.selected.length })
    }}
  </label>
  <p v-else-if="project.recordings.length > 1" class="muted small">{{ t('corpus.selection.tickHint') }}</p>
  <FormField v-if="hasLabels" :label="t('corpus.selection.labels')" :hint="t('corpus.selection.labelsHint')">
    <input v-model.lazy="labels" spellcheck="false" />
  </FormField>
  <FormField v-if="hasSearch" :label="t('corpus.selection.where')" :hint="t('corpus.selection.whereHint')">
    <input v-if="isSearchLazy" v-model.lazy.trim="selection.where" spellcheck="false" />
    <input v-else v-model.trim="selection.where" spellcheck="false" />
  </FormField>
</template>

<style scoped>
fieldset {
  max-height: 130px;
  overflow-y: auto;
}
</style>
