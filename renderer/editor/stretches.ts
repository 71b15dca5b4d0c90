import { defineStore } from 'pinia'
import { computed } from 'vue'
import { acceptDrafts } from '../../core/methods/annotation/edits/item-edits.ts'
import { firstIndexWhere } from '../../core/methods/annotation/find-items.ts'
import { SPEECH, type Item } from '../../core/methods/annotation/tier.ts'
import { msg } from '../../core/output/message.ts'
import { useEditor } from './editing/editor.ts'
import { useRecording } from './recording.ts'
import { useSelection } from './selection.ts'
import { centreOf } from './time-span.ts'
import { useViewport } from './viewport.ts'

/** Shown on either side of a stretch. A cursor this near is still at it. */
const CONTEXT_SECONDS = 0.4

/** The walk through a long recording's stretches of speech. One that is still a draft is still to do. */
export const useStretches = defineStore('stretches', () => {
  const recording = useRecording()
  const selection = useSelection()
  const viewport = useViewport()
  const editor = useEditor()

  const tier = computed(() =>
    recording.tiers.find(({ name, type, hidden }) => name === SPEECH && type === 'interval' && !hidden),
  )
  const all = computed(() => tier.value?.items.filter(({ text }) => text !== '') ?? [])
  const left = computed(() => all.value.filter(({ draft }) => draft).length)

  /** None until the cursor has been placed. */
  const current = computed<Item | undefined>(() => {
    const time = centreOf(selection.span)
    const after = firstIndexWhere(all.value, ({ start }) => start > time)
    const distanceTo = ({ start, end }: Item): number => Math.max(0, start - time, time - end)
    const near = all.value.slice(Math.max(0, after - 1), after + 1).sort((a, b) => distanceTo(a) - distanceTo(b))
    return near.find((item) => time > 0 && distanceTo(item) <= CONTEXT_SECONDS)
  })

  /** The active tier stays, since the labeller's work is on another. */
  function show(item: Item | undefined): void {
    if (!item) return
    selection.select(item.start, item.end)
    viewport.show({ start: item.start - CONTEXT_SECONDS, end: item.end + CONTEXT_SECONDS })
  }

  function step(direction: 1 | -1): void {
    const time = current.value?.start ?? selection.span.start
    const isAhead = (item: Item): boolean => item !== current.value && direction * (item.start - time) >= 0
    show(direction > 0 ? all.value.find(isAhead) : all.value.findLast(isAhead))
  }

  /** @returns whether any is left to do, and is now shown. After the last come those that were passed over. */
  async function doneAndNext(): Promise<boolean> {
    const done = current.value
    if (tier.value && done)
      await editor.commit(msg('Mark the stretch as done'), acceptDrafts(tier.value, done.start, done.end))
    const toDo = all.value.filter(({ draft }) => draft)
    show(toDo.find(({ end }) => end > centreOf(selection.span)) ?? toDo.at(0))
    return toDo.length > 0
  }

  return { all, left, step, doneAndNext }
})
