<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'

/** `names` is undefined until they have been read. */
defineProps<{ label: string; names: string[] | undefined; whenEmpty?: string }>()
/** Blank for none. */
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <FormField :label :hint="names?.length === 0 ? whenEmpty : undefined">
    <select v-model="chosen" :disabled="names?.length === 0">
      <option value="">{{ t('label.generated.none') }}</option>
      <option v-for="name in names" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
</template>

<style scoped>
select {
  width: 0;
  min-width: 100%;
}
</style>
