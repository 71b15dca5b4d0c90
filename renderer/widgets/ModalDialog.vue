<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { t } from '../i18n/index.ts'

const { width = 460 } = defineProps<{ title: string; width?: number }>()
defineEmits<{ close: []; submit: [] }>()

const dialog = useTemplateRef('dialog')
const titleId = useId()
onMounted(() => dialog.value?.showModal())
// Closing, unlike removing, gives the focus back.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    class="card"
    :style="{ width: `${width}px` }"
    :aria-labelledby="titleId"
    @cancel.prevent="$emit('close')"
  >
    <form @submit.prevent="$emit('submit')">
      <h2 :id="titleId">{{ title }}</h2>
      <div class="stack content"><slot /></div>
      <div class="row buttons">
        <button type="button" @click="$emit('close')">{{ t($slots.buttons ? 'shell.cancel' : 'shell.close') }}</button>
        <slot name="buttons" />
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  padding: 0;
  color: inherit;
  box-shadow: var(--shadow);
}

dialog::backdrop {
  background: rgb(10 12 16 / 40%);
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 60px);
}

h2 {
  padding: 16px 18px 8px;
  font-size: 15px;
}

.content {
  padding: 4px 18px;
  overflow-y: auto;
}

.content > :slotted(*) {
  flex-shrink: 0;
}

.buttons {
  justify-content: end;
  padding: 12px 18px 16px;
}
</style>
