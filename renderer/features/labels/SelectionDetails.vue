<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import { keepSelectionExisting, type SelectionInput } from '../corpus/follow-recordings.ts'
import SelectionFields from '../corpus/SelectionFields.vue'

defineProps<{ hasLabels?: boolean }>()
const selection = defineModel<SelectionInput>({ required: true })
keepSelectionExisting(() => selection.value)
</script>

<template>
  <details class="small">
    <summary>{{ t(hasLabels ? 'drawer.agreement.which' : 'corpus.selection.title') }}</summary>
    <div class="stack"><SelectionFields v-model="selection" :has-labels /></div>
  </details>
</template>
