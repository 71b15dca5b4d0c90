<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import type { RecordingRow } from '../../../../core/features/corpus/overview.ts'
import { attributeOf } from '../../../../core/methods/annotation/attributes.ts'
import { t } from '../../../i18n/index.ts'
import { useRowSelection } from '../row-selection.ts'
import { setAttribute } from './attribute-changes.ts'
import ValueInput from './ValueInput.vue'

// A click edits the value. In a ticked row, it is set for all the ticked rows.
const { row, name } = defineProps<{ row: RecordingRow; name: string }>()
const selection = useRowSelection()
const cell = useTemplateRef('cell')
const stored = computed(() => attributeOf(row.attributes, name))
/** Undefined unless it is being edited. */
const typed = ref<string>()
const ids = computed(() => (selection.ids.has(row.id) ? selection.selected.map(({ id }) => id) : [row.id]))

async function begin(event: MouseEvent): Promise<void> {
  if (event.shiftKey || event.ctrlKey || event.metaKey) return
  event.stopPropagation()
  if (typed.value !== undefined) return
  typed.value = stored.value
  await nextTick()
  cell.value?.querySelector('input')?.select()
}

/** Merely leaving the cell must not spread its value over the other ticked rows. */
async function finish(isConfirmed: boolean): Promise<void> {
  const value = typed.value
  typed.value = undefined
  if (value !== undefined && (isConfirmed || value !== stored.value))
    await setAttribute({ recordings: ids.value }, name, value)
}

function onKey({ key, isComposing }: KeyboardEvent): unknown {
  if (isComposing || (key !== 'Enter' && key !== 'Escape')) return undefined
  if (key === 'Escape') typed.value = undefined
  const finished = finish(true)
  cell.value?.closest('[role=row]')?.querySelector('button')?.focus({ preventScroll: true })
  return finished
}

// The list gives a row's place to another recording when it is sorted or filtered.
watch(
  () => row.id,
  () => (typed.value = undefined),
)
</script>

<template>
  <span ref="cell" role="cell" class="value" :class="{ clip: typed === undefined }" :title="stored" @click="begin">
    <template v-if="typed === undefined">{{ stored }}</template>
    <ValueInput
      v-else
      v-model="typed"
      :name
      :aria-label="t('corpus.attributes.valueOf', { name, holder: row.name })"
      @keydown.stop="onKey"
      @keydown.enter.prevent
      @blur="finish(false)"
    />
  </span>
</template>

<style scoped>
.value {
  min-width: 0;
  height: 26px;
  margin: 0 -5px;
  padding: 0 4px;
  border: 1px solid transparent;
  border-radius: 4px;
  line-height: 24px;
  cursor: text;
}

.value.clip:hover {
  border-color: var(--line-strong);
  background: var(--surface);
}

.value :deep(input) {
  position: relative;
  width: max(140px, calc(100% + 10px));
  height: 26px;
  margin: -1px -5px;
  padding: 0 4px;
  vertical-align: top;
}
</style>
