<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import { nameWithState } from '../../shell/stale-name.ts'
import FormField from '../../widgets/FormField.vue'

/** `results` is undefined until they have been read. */
defineProps<{ label: string; results: { name: string; stale: boolean }[] | undefined; whenEmpty?: string }>()
/** Blank for none. */
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <FormField :label :hint="results?.length === 0 ? whenEmpty : undefined">
    <select v-model="chosen" :disabled="results?.length === 0">
      <option value="">{{ t('label.generated.none') }}</option>
      <option v-for="it in results" :key="it.name" :value="it.name">{{ nameWithState(it) }}</option>
    </select>
  </FormField>
</template>

<style scoped>
select {
  width: 0;
  min-width: 100%;
}
</style>
