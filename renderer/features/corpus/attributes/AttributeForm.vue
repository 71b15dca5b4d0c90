<script setup lang="ts">
import { ref, useId } from 'vue'
import { LONGEST_ATTRIBUTE_NAME } from '../../../../core/methods/annotation/attributes.ts'
import { t } from '../../../i18n/index.ts'
import { useCorpus } from '../corpus.ts'
import { setAttribute, type AttributeTarget } from './attribute-changes.ts'
import ValueInput from './ValueInput.vue'

const { target } = defineProps<{ target: AttributeTarget }>()
const emit = defineEmits<{ done: [] }>()
const corpus = useCorpus()
const list = useId()
const [name, value] = [ref(''), ref('')]

async function submit(): Promise<void> {
  await setAttribute(target, name.value, value.value)
  value.value = ''
  emit('done')
}
</script>

<template>
  <form class="row" :aria-label="t('corpus.attributes.setOne')" @submit.prevent="submit">
    <input
      v-model.trim="name"
      :list
      required
      pattern="[^=]*[^=\s][^=]*"
      :maxlength="LONGEST_ATTRIBUTE_NAME"
      spellcheck="false"
      :title="t('corpus.attributes.nameHint')"
      :placeholder="t('corpus.attributes.name')"
      :aria-label="t('corpus.attributes.name')"
    />
    <datalist :id="list"><option v-for="it in corpus.attributeNames" :key="it" :value="it" /></datalist>
    <ValueInput
      v-model="value"
      :name
      :placeholder="t('corpus.attributes.value')"
      :aria-label="t('corpus.attributes.value')"
    />
    <button :disabled="!value.trim() && !corpus.attributeNames.includes(name)">
      {{
        t(value.trim() || !corpus.attributeNames.includes(name) ? 'corpus.attributes.set' : 'corpus.attributes.clear')
      }}
    </button>
  </form>
</template>

<style scoped>
form {
  gap: 6px;
}

form :deep(input) {
  width: 120px;
  min-width: 0;
}
</style>
