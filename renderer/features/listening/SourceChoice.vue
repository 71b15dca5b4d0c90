<script setup lang="ts">
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { nameWithState } from '../../shell/stale-name.ts'
import FormField from '../../widgets/FormField.vue'

defineProps<{ label: string; sources: CodedSource[] }>()
const chosen = defineModel<string>({ required: true })
</script>

<template>
  <FormField :label>
    <select v-model="chosen" required>
      <option value="" disabled>{{ t('listen.form.choose') }}</option>
      <option v-for="it in sources" :key="it.code" :value="it.code">
        {{ nameWithState({ name: say(it.label), stale: it.stale }) }}
      </option>
    </select>
  </FormField>
</template>
