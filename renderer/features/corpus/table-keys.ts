import { computed, ref, type ComputedRef, type Ref } from 'vue'
import { chordOf } from '../../shell/actions/keys.ts'
import { useCorpus } from './corpus.ts'
import { removeRecordings } from './removing.ts'
import { useRowSelection } from './row-selection.ts'

const PAGE_ROWS = 15
const STEPS: Record<string, number | undefined> = {
  Up: -1,
  Down: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: -Infinity,
  End: Infinity,
}

/** The keys of the table of recordings. Only the `active` row takes part in the order of Tab. */
export function useTableKeys(): {
  active: ComputedRef<number>
  lastRow: Ref<number>
  awaited: Ref<number | undefined>
  onKey(event: KeyboardEvent): unknown
  remove(): Promise<void>
} {
  const corpus = useCorpus()
  const selection = useRowSelection()
  const lastRow = ref(0)
  const active = computed(() => Math.min(lastRow.value, corpus.shown.length - 1))
  /** A row that is to take the focus once it has been scrolled into being. */
  const awaited = ref<number>()

  function onKey(event: KeyboardEvent): unknown {
    const chord = chordOf(event)
    const step = STEPS[chord.replace('Shift+', '')]
    const commands: Record<string, (() => unknown) | undefined> = {
      Space: () => selection.toggle(active.value),
      'Ctrl+A': () => selection.selectAll(true),
      ...(selection.selected.length > 0 && { Escape: () => selection.selectAll(false) }),
      Delete: remove,
      Backspace: remove,
    }
    if (active.value < 0 || (step === undefined && !commands[chord])) return undefined
    event.preventDefault()
    if (step === undefined) return commands[chord]?.()
    const next = Math.max(0, Math.min(corpus.shown.length - 1, active.value + step))
    if (event.shiftKey) selection.extendTo(next, active.value)
    return (lastRow.value = awaited.value = next)
  }

  function remove(): Promise<void> {
    const rows = selection.selected.length > 0 ? selection.selected : [corpus.shown[active.value]]
    return removeRecordings(rows.map(({ id }) => id))
  }

  return { active, lastRow, awaited, onKey, remove }
}
