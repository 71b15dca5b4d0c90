<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useTestForm } from './test-form.ts'

const draft = useTestForm()
const { form } = draft
</script>

<template>
  <FormField :label="t('listen.form.question')">
    <input v-model.trim="form.question" maxlength="300" :placeholder="draft.usualQuestion" />
  </FormField>
</template>
