import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { useProject } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'

/** The ticked rows of the table. Those that the filter hides never count. */
export const useRowSelection = defineStore('row-selection', () => {
  const corpus = useCorpus()
  const project = useProject()
  const ids = shallowRef(new Set<number>())
  /** The id of the row from which a range runs. */
  let anchor: number | undefined
  const selected = computed(() => corpus.shown.filter(({ id }) => ids.value.has(id)))

  function toggle(index: number): void {
    anchor = corpus.shown[index].id
    const others = [...ids.value].filter((id) => id !== anchor)
    ids.value = new Set(ids.value.has(anchor) ? others : [...others, anchor])
  }

  /** Selects the range up to a row. Without an anchor in sight, it begins at `from`. */
  function extendTo(index: number, from = index): void {
    const found = corpus.shown.findIndex(({ id }) => id === anchor)
    const start = found >= 0 && selected.value.length > 0 ? found : from
    anchor = corpus.shown[start].id
    const range = corpus.shown.slice(Math.min(start, index), Math.max(start, index) + 1)
    ids.value = new Set(range.map(({ id }) => id))
  }

  function selectAll(isSelected: boolean): void {
    ids.value = new Set(isSelected ? corpus.shown.map(({ id }) => id) : [])
  }

  watch(
    () => project.current,
    () => selectAll(false),
  )

  return {
    ids,
    selected,
    /** What exports and a change of speaker apply to. */
    chosen: computed(() => (selected.value.length > 0 ? selected.value : corpus.shown)),
    toggle,
    extendTo,
    selectAll,
  }
})
