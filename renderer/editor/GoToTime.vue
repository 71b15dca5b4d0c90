<script setup lang="ts">
import { nextTick, ref, watch } from 'vue'
import { useActions } from '../shell/actions/actions.ts'
import { t } from '../i18n/index.ts'
import FormField from '../widgets/FormField.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import { useEditor } from './editing/editor.ts'
import { focusSignals } from './focus-signals.ts'
import { parseTime } from './parse-time.ts'
import { revealSelection } from './reveal.ts'
import { useSelection } from './selection.ts'

const { seconds } = defineProps<{ seconds: number }>()
const selection = useSelection()
const editor = useEditor()
/** Undefined while the dialog is closed. */
const text = ref<string>()
const isRefused = ref(false)
watch(text, () => (isRefused.value = false))
useActions({ goToTime: () => (text.value = '') })

async function go(): Promise<void> {
  const time = parseTime(text.value ?? '')
  // The length as the hint rounds it is within reach too.
  isRefused.value = time === undefined || time > Math.max(seconds, Number(seconds.toFixed(3)))
  if (time === undefined || isRefused.value) return
  text.value = undefined
  void editor.inTurn(() => {
    selection.select(time)
    revealSelection()
  })
  await nextTick()
  focusSignals()
}
</script>

<template>
  <ModalDialog
    v-if="text !== undefined"
    :title="t('label.goToTime.title')"
    :width="380"
    @close="text = undefined"
    @submit="go"
  >
    <FormField :label="t('label.goToTime.field')" :hint="t('label.goToTime.hint')">
      <input v-model="text" autofocus autocomplete="off" spellcheck="false" :aria-invalid="isRefused" />
    </FormField>
    <p v-if="isRefused" class="banner danger wrap" role="alert">
      {{ t('label.goToTime.refused', { seconds: seconds.toFixed(3) }) }}
    </p>
    <template #buttons>
      <button class="primary" type="submit">{{ t('label.goToTime.go') }}</button>
    </template>
  </ModalDialog>
</template>
