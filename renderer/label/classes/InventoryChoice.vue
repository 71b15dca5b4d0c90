<script setup lang="ts">
import { computed, onUnmounted } from 'vue'
import { t } from '../../i18n/index.ts'
import { useSettings } from '../../shell/settings.ts'
import FormField from '../../widgets/FormField.vue'
import { useShownInventories } from './shown-inventories.ts'

const shown = useShownInventories()
const { values: settings } = useSettings()
const own = computed({ get: () => shown.own ?? '', set: (name) => (settings.shownInventory = name) })
const mappedTo = computed({ get: () => shown.mappedTo ?? '', set: (name) => (settings.shownMapping = name) })
const isEmpty = computed(() => shown.names?.length === 0)

shown.isChoosing = true
onUnmounted(() => (shown.isChoosing = false))
</script>

<template>
  <FormField :label="t('hearing.classes.inventory')" :hint="isEmpty ? t('hearing.classes.learnFirst') : undefined">
    <select v-model="own" :disabled="isEmpty">
      <option value="">{{ t('label.generated.none') }}</option>
      <option v-for="name in shown.names" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
  <FormField v-if="shown.others.length > 0" :label="t('hearing.classes.mappedTo')">
    <select v-model="mappedTo">
      <option value="">{{ t('label.generated.none') }}</option>
      <option v-for="name in shown.others" :key="name" :value="name">{{ name }}</option>
    </select>
  </FormField>
</template>

<style scoped>
select {
  width: 0;
  min-width: 100%;
}
</style>
