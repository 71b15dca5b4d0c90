import { useDebounceFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import type { PeaksChange } from '../../../../core/methods/annotation/edits/change.ts'
import type { CallName, OutputOf } from '../../../../core/contract.ts'
import type { EditResult } from '../../../../core/project/history/editing-state.ts'
import { withPeakChanges } from '../../../../core/methods/skeleton/edits.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import { ask, onProjectChange } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useRecording } from '../../../editor/recording.ts'
import { lengthOf } from '../../../editor/time-span.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { useShownSkeleton } from './shown-skeleton.ts'

/** In a longer view the points would run together. */
export const SKELETON_SECONDS = 60
const SETTLE_MS = 250

type Held = Pick<OutputOf<'skeleton.get'>, 'skeleton' | 'stale' | 'detail'> & { id: number }

/** The skeleton of the recording in Label. While it is hidden there is none, and nothing is read. */
export const useSkeleton = defineStore('skeleton', () => {
  const recording = useRecording()
  const viewport = useViewport()
  const navigation = useNavigation()
  const shown = useShownSkeleton()
  /** What a drag under way would do. */
  const preview = shallowRef<PeaksChange[]>([])
  /** The fit under way for each recording, by the detail last asked of it. */
  const fitting = shallowReactive(new Map<number, number | undefined>())
  /** The newest entry of the history that this window made. */
  let ownEntry = 0

  const id = computed(() => recording.current?.id)
  const { loaded, reload } = useLoaded(
    () => (shown.isShown && navigation.place.view === 'label' ? id.value : undefined),
    load,
  )
  async function load(wanted: number): Promise<Held> {
    const entryBefore = ownEntry
    const read = await ask('skeleton.get', { recording: wanted, withErrors: false })
    // An edit's answer may have overtaken this one.
    return ownEntry === entryBefore ? { ...read, id: wanted } : load(wanted)
  }
  const reloadSoon = useDebounceFn(reload, SETTLE_MS)
  onProjectChange((call) => /^(edit|classes|models|vocabulary)\./.test(call) || reloadSoon())
  watch([id, () => recording.current?.lastEntry], ([now, entry], [before]) => {
    if (now === before && entry !== ownEntry) void reloadSoon()
  })

  const held = computed(() => (shown.isShown && loaded.value?.id === id.value ? loaded.value : undefined))
  const stored = computed(() => held.value?.skeleton ?? undefined)
  const drawn = computed(() => stored.value && withPeakChanges(stored.value, preview.value))

  /** Takes in one of this window's edits. It is read again only if the edit may have altered how it was fitted. */
  function adopt(call: CallName, editedId: number, { state, changes }: EditResult): void {
    ownEntry = state.lastEntry
    if (held.value?.id !== editedId) return
    const { skeleton, stale } = held.value
    const ofPeaks = changes.filter((change) => change.kind === 'peaks')
    if (skeleton && ofPeaks.length > 0) loaded.value = { ...held.value, skeleton: withPeakChanges(skeleton, ofPeaks) }
    if ((call !== 'edit.labels' && call !== 'edit.realign') || (!stale && ofPeaks.length === 0)) void reloadSoon()
  }

  /** Editing may go on meanwhile. Details asked for during a fit come to one more fit, with the last of them. */
  async function fit(detail?: number): Promise<void> {
    const { current } = recording
    if (!current) return
    const isUnderWay = fitting.has(current.id)
    fitting.set(current.id, detail ?? fitting.get(current.id))
    if (isUnderWay) return
    try {
      let asked: number | undefined
      do {
        asked = fitting.get(current.id)
        await ask('skeleton.fit', { recordings: [current.id], detail: asked, again: true })
        await Promise.all([reload(), recording.reload()])
      } while (asked !== fitting.get(current.id))
    } finally {
      fitting.delete(current.id)
    }
  }

  return {
    stored,
    drawn,
    preview,
    isMissing: computed(() => held.value?.skeleton === null),
    isStale: computed(() => held.value?.stale ?? false),
    isFitting: computed(() => fitting.has(id.value ?? 0)),
    isInReach: computed(() => lengthOf(viewport.span) <= SKELETON_SECONDS),
    detail: computed(() => fitting.get(id.value ?? 0) ?? held.value?.detail ?? 0),
    adopt,
    fit,
  }
})
