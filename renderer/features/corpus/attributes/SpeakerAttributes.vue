<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { nextTick, ref, useTemplateRef } from 'vue'
import type { SpeakerRow } from '../../../../core/features/corpus/overview.ts'
import { attributeOf } from '../../../../core/methods/annotation/attributes.ts'
import { t } from '../../../i18n/index.ts'
import { useCorpus } from '../corpus.ts'
import { setAttribute } from './attribute-changes.ts'
import AttributeForm from './AttributeForm.vue'
import ValueInput from './ValueInput.vue'

// Every card has a field for each attribute that any speaker has.
const { speaker } = defineProps<{ speaker: SpeakerRow }>()
const corpus = useCorpus()
const list = useTemplateRef('list')
const isAdding = ref(false)
/** By name, what has been typed and is not yet stored. */
const typed = ref(new Map<string, string>())

async function store(name: string): Promise<void> {
  const value = typed.value.get(name)
  if (value === undefined) return
  await setAttribute({ speaker: [speaker.name] }, name, value).finally(async () => {
    await corpus.whenLoaded()
    if (typed.value.get(name) === value) typed.value.delete(name)
  })
}

async function add(): Promise<void> {
  isAdding.value = true
  await nextTick()
  list.value?.querySelector<HTMLElement>('form input')?.focus()
}
</script>

<template>
  <div ref="list" class="stack gap-6 small">
    <label v-for="name in corpus.speakerAttributeNames" :key="name" class="field">
      <span class="clip" :title="name">{{ name }}</span>
      <ValueInput
        :name
        :model-value="typed.get(name) ?? attributeOf(speaker.attributes, name)"
        :aria-label="t('corpus.attributes.valueOf', { name, holder: speaker.name })"
        @update:model-value="typed.set(name, $event)"
        @change="store(name)"
      />
    </label>
    <AttributeForm
      v-if="isAdding"
      :target="{ speaker: [speaker.name] }"
      @done="isAdding = false"
      @keydown.esc.prevent="isAdding = false"
    />
    <button
      v-else
      class="quiet muted add"
      :aria-label="t('corpus.attributes.addTo', { name: speaker.name })"
      @click="add"
    >
      <Plus />{{ t('corpus.attributes.add') }}
    </button>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  align-items: center;
  gap: 8px;
}

.add {
  align-self: start;
  height: 24px;
  padding: 0 4px 0 0;
}
</style>
