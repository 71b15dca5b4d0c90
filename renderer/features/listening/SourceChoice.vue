<script setup lang="ts">
import { computed } from 'vue'
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { nameWithState } from '../../shell/stale-name.ts'
import FormField from '../../widgets/FormField.vue'

const { sources } = defineProps<{ label: string; sources: CodedSource[] }>()
const chosen = defineModel<string>({ required: true })

/** The term that a source needs explained, if any. Such sources stand under Advanced. */
function termOf({ source }: CodedSource): 'timing' | 'mapped' | 'vocoded' | 'joined' | undefined {
  const inner = 'contour' in source ? source.contour : source
  if ('timing' in inner && inner.timing === 'predicted') return 'timing'
  if (inner.kind === 'classes' && inner.mappedTo) return 'mapped'
  return inner.kind === 'vocoded' || inner.kind === 'joined' ? inner.kind : undefined
}

const nameOf = ({ label, stale }: CodedSource): string => nameWithState({ name: say(label), stale })
const advanced = computed(() => sources.filter(termOf))
const term = computed(() => sources.filter(({ code }) => code === chosen.value).map(termOf)[0])
</script>

<template>
  <FormField :label :hint="term && t(`listen.form.terms.${term}`)">
    <select v-model="chosen" required>
      <option value="" disabled>{{ t('listen.form.choose') }}</option>
      <option v-for="it in sources.filter((it) => !termOf(it))" :key="it.code" :value="it.code">
        {{ nameOf(it) }}
      </option>
      <optgroup v-if="advanced.length > 0" :label="t('classes.form.advanced')">
        <option v-for="it in advanced" :key="it.code" :value="it.code">{{ nameOf(it) }}</option>
      </optgroup>
    </select>
  </FormField>
</template>
