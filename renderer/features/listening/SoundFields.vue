<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import { LONGEST_SHORT_NAME, COMPARING_DESIGNS, hasReference } from '../../../core/methods/listening/design.ts'
import { t } from '../../i18n/index.ts'
import FormField from '../../widgets/FormField.vue'
import IconButton from '../../widgets/IconButton.vue'
import QuestionField from './QuestionField.vue'
import SourceChoice from './SourceChoice.vue'
import { useTestForm } from './test-form.ts'

defineProps<{ sources: CodedSource[] }>()
const draft = useTestForm()
const { form } = draft
</script>

<template>
  <section class="stack">
    <h2>{{ t('listen.form.sounds') }}</h2>
    <FormField :label="t('listen.form.design')" :hint="t(`listen.form.designHints.${form.design}`)">
      <select v-model="form.design">
        <option v-for="value in COMPARING_DESIGNS" :key="value" :value>{{ t(`listen.designs.${value}`) }}</option>
      </select>
    </FormField>
    <SourceChoice
      v-if="hasReference(form.design)"
      v-model="form.reference"
      :label="t('listen.form.reference')"
      :sources
    />
    <div v-for="(code, index) in form.conditions" :key="index" class="row condition">
      <SourceChoice
        v-model="form.conditions[index]"
        class="grow"
        :label="t('listen.form.condition', { number: index + 1 })"
        :sources
      />
      <input
        v-model.trim="form.called[code]"
        class="called"
        :maxlength="LONGEST_SHORT_NAME"
        :disabled="!code"
        :placeholder="t('listen.form.called')"
        :aria-label="t('listen.form.calledOf', { number: index + 1 })"
      />
      <IconButton
        v-if="form.conditions.length > draft.limits[0]"
        :icon="X"
        :label="t('listen.form.removeCondition', { number: index + 1 })"
        @click="form.conditions.splice(index, 1)"
      />
    </div>
    <div v-if="form.conditions.length < draft.limits[1]">
      <button type="button" @click="form.conditions.push('')"><Plus />{{ t('listen.form.addCondition') }}</button>
    </div>
    <QuestionField />
    <FormField v-if="form.design === 'similarity'" :label="t('listen.form.scale')" :hint="t('listen.form.scaleHint')">
      <textarea v-model="form.scale" rows="3" required />
    </FormField>
    <label v-if="form.design !== 'best-worst'" class="row"
      ><input v-model="form.swappedRepeats" type="checkbox" />{{ t('listen.form.repeats') }}</label
    >
  </section>
</template>

<style scoped>
.condition {
  align-items: start;
}

/* Level with the list, which has its label above it and perhaps a hint below. */
.condition > :not(:first-child) {
  margin-top: calc(1lh + 3px);
}

.called {
  flex: none;
  width: 104px;
}
</style>
