<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { t } from '../../i18n/index.ts'
import { focusSignals } from '../focus-signals.ts'
import { useSelection } from '../selection.ts'
import { centreOf, clamp, lengthOf, shareOf } from '../time-span.ts'
import { useViewport } from '../viewport.ts'
import { useEditor } from './editor.ts'
import { useTyping } from './typing.ts'

const LEAST_PIXELS = 130
/** Safari ends a composition before it reports the Enter that ended it, and gives that key this code. */
const COMPOSITION_KEY_CODE = 229

const typing = useTyping()
const selection = useSelection()
const viewport = useViewport()
const editor = useEditor()
const input = useTemplateRef('input')

const place = computed(() => {
  const item = selection.item ?? selection.span
  const width = clamp((viewport.width * lengthOf(item)) / lengthOf(viewport.span), LEAST_PIXELS, viewport.width)
  const left = clamp(viewport.width * shareOf(viewport.span, centreOf(item)) - width / 2, 0, viewport.width - width)
  return { left: `${left}px`, width: `${width}px` }
})

function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.keyCode === COMPOSITION_KEY_CODE) return
  const step = event.key === 'Tab' ? (event.shiftKey ? -1 : 1) : undefined
  if (event.key === 'Enter') typing.revealTarget()
  if (event.key === 'Escape') typing.cancel()
  else if (event.key === 'Enter' || step) void typing.finish()
  else return
  focusSignals()
  // Ctrl+Enter goes on to mean "done and next".
  if (!event.ctrlKey && !event.metaKey) event.preventDefault()
  if (step) void editor.inTurn(() => typing.beginNeighbour(step))
}

async function takeFocus(): Promise<void> {
  input.value?.focus({ preventScroll: true })
  // The field gets its text later in this update.
  await nextTick()
  if (typing.selectsAll) input.value?.select()
}

onMounted(takeFocus)
watch(() => typing.begun, takeFocus)
</script>

<template>
  <textarea
    ref="input"
    v-model="typing.text"
    rows="1"
    :style="place"
    :aria-label="t('label.labelText')"
    spellcheck="false"
    autocapitalize="off"
    @keydown="onKey"
    @input="typing.revealTarget"
    @blur="typing.finish"
  />
</template>

<style scoped>
textarea {
  position: absolute;
  z-index: 1;
  height: 27px;
  min-height: 0;
  overflow: hidden;
  font-size: 14px;
  line-height: 25px;
  text-align: center;
  resize: none;
}
</style>
