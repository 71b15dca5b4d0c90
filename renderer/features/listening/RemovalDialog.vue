<script setup lang="ts">
import { ref } from 'vue'
import type { TestSummary } from '../../../core/features/listening/summaries.ts'
import { t } from '../../i18n/index.ts'
import { ask } from '../../shell/project.ts'
import { useUndo } from '../../shell/undo.ts'
import ModalDialog from '../../widgets/ModalDialog.vue'

const { test } = defineProps<{ test: TestSummary }>()
const emit = defineEmits<{ close: [] }>()
const discardAnswers = ref(false)

async function remove(): Promise<void> {
  emit('close')
  const { removed, batch } = await ask('listening.remove', { name: test.name, discardAnswers: discardAnswers.value })
  useUndo().offer(t('shell.undo.deleted', { name: removed }), batch)
}
</script>

<template>
  <ModalDialog :title="t('listen.removal.title')" @close="emit('close')" @submit="remove">
    <p class="wrap">{{ t('listen.removal.text', { name: test.name }) }}</p>
    <template v-if="test.answers > 0">
      <p>{{ t('listen.removal.answers', { count: test.answers }) }}</p>
      <label class="row"
        ><input v-model="discardAnswers" type="checkbox" />{{ t('listen.removal.confirmAnswers') }}</label
      >
    </template>
    <template #buttons>
      <button class="primary" :disabled="test.answers > 0 && !discardAnswers">{{ t('listen.removal.confirm') }}</button>
    </template>
  </ModalDialog>
</template>
