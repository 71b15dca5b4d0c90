<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useCorpus } from './corpus.ts'

// Each field appears only where there is a choice.
const chosenCorpus = defineModel<string>('corpus')
const speakers = defineModel<string[]>('speakers')
const project = useCorpus()
const corpora = computed(() => new Set(project.recordings.map((recording) => recording.corpus)))
</script>

<template>
  <FormField v-if="corpora.size > 1" :label="t('classes.units.corpus')">
    <select v-model="chosenCorpus">
      <option :value="undefined">{{ t('classes.units.all') }}</option>
      <option v-for="name in corpora" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
  <fieldset v-if="project.speakers.length > 1">
    <legend>{{ t('classes.units.speakers') }}</legend>
    <label v-for="{ name } in project.speakers" :key="name" class="row"
      ><input v-model="speakers" type="checkbox" :value="name" /><span class="clip">{{ name }}</span></label
    >
  </fieldset>
</template>

<style scoped>
fieldset {
  max-height: 130px;
  overflow-y: auto;
}
</style>
