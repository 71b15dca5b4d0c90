<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../../i18n/index.ts'
import { useSettings } from '../../shell/settings.ts'
import FormField from '../../widgets/FormField.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'

defineEmits<{ answer: [name?: string] }>()
const name = ref(useSettings().values.labeller)
</script>

<template>
  <ModalDialog :title="t('team.name.title')" @close="$emit('answer')" @submit="$emit('answer', name.trim())">
    <FormField :label="t('team.name.label')" :hint="t('team.name.hint')">
      <input
        v-model="name"
        maxlength="200"
        required
        pattern=".*\S.*"
        :title="t('corpus.speakers.nameHint')"
        spellcheck="false"
      />
    </FormField>
    <template #buttons>
      <button class="primary" :disabled="name === ''">{{ t('team.name.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
