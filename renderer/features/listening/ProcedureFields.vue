<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import { useTestForm } from './test-form.ts'

const { form } = useTestForm()
</script>

<template>
  <section class="stack">
    <h2>{{ t('listen.form.procedure') }}</h2>
    <div class="pair">
      <FormField :label="t('listen.form.rounds')">
        <input v-model="form.rounds" type="number" min="1" max="100" required />
      </FormField>
      <FormField :label="t('listen.form.practice')">
        <input v-model="form.practice" type="number" min="0" max="100" required />
      </FormField>
      <FormField :label="t('listen.form.breakEvery')" :hint="t('listen.form.breakHint')">
        <input v-model="form.breakEvery" type="number" min="0" required />
      </FormField>
      <FormField v-if="form.design !== 'identification'" :label="t('listen.form.gap')">
        <input v-model="form.gapSeconds" type="number" min="0.2" max="10" step="any" required />
      </FormField>
    </div>
    <label class="row"><input v-model="form.mayReplay" type="checkbox" />{{ t('listen.form.mayReplay') }}</label>
  </section>
</template>
