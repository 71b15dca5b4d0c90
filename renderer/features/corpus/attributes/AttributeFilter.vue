<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  attributeOf,
  attributeValuesOf,
  compareAttributes,
  splitAttribute,
} from '../../../../core/methods/annotation/attributes.ts'
import { t } from '../../../i18n/index.ts'
import FormField from '../../../widgets/FormField.vue'
import { useCorpus } from '../corpus.ts'

// The attributes of a selection. An attribute's values show once it is picked, and for as long as one is ticked.
const pairs = defineModel<string[] | undefined>({ required: true })
const corpus = useCorpus()
const picked = ref('')
const ticked = computed({ get: () => pairs.value ?? [], set: (all) => (pairs.value = all) })
const shown = computed(() => {
  // The settings of an old result may hold a value that no recording has now, and it must be possible to untick it.
  const chosen = ticked.value.map(splitAttribute)
  const names = new Set([...chosen.map(([name]) => name), ...corpus.attributeNames.filter((it) => it === picked.value)])
  return [...names].sort(compareAttributes).map((name) => {
    const hasGaps = corpus.recordings.some(({ attributes }) => !attributeOf(attributes, name))
    const own = chosen.flatMap(([other, value]) => (other === name ? value : []))
    return { name, values: new Set([...attributeValuesOf(corpus.recordings, name), ...own, ...(hasGaps ? [''] : [])]) }
  })
})
</script>

<template>
  <FormField v-if="corpus.attributeNames.length > 0" :label="t('corpus.selection.attribute')">
    <select v-model="picked">
      <option value="">{{ t('corpus.selection.pickAttribute') }}</option>
      <option v-for="name in corpus.attributeNames" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
  <fieldset v-for="{ name, values } in shown" :key="name">
    <legend>{{ t('corpus.selection.values', { name }) }}</legend>
    <label v-for="value in values" :key="value" class="row">
      <input v-model="ticked" type="checkbox" :value="`${name}=${value}`" />
      <span class="clip" :class="{ muted: !value }">{{ value || t('corpus.attributes.none') }}</span>
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  max-height: 130px;
  overflow-y: auto;
}
</style>
