import { useDebounceFn, watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import { checkLabels } from '../../core/methods/annotation/check-labels.ts'
import { tiersInUse } from '../../core/methods/annotation/consensus/versions.ts'
import { derivedTiers } from '../../core/methods/annotation/derived-tiers.ts'
import { withChanges, type LabelChange } from '../../core/methods/annotation/edits/change.ts'
import { ALIGNER } from '../../core/methods/annotation/origin.ts'
import { perItems } from '../../core/methods/annotation/per-items.ts'
import type { Item } from '../../core/methods/annotation/tier.ts'
import type { OutputOf } from '../../core/contract.ts'
import type { EditResult } from '../../core/project/history/editing-state.ts'
import { useNavigation } from '../shell/navigation.ts'
import { ask, onProjectChange, useProject } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import { useVocabularies } from './vocabularies.ts'

/** What follows from the labels waits this long, so that it never holds up the edit itself. */
const SETTLE_MS = 40
const OTHER_WINDOW_MS = 400
/** With more than this, a recording is shown before anything is derived from it. */
const MANY_LABELS = 5000

const hasAlignersItems = perItems((items: readonly Item[]) => items.some(({ by }) => by === ALIGNER))

export type Recording = OutputOf<'recording.get'>

/** The recording that Label shows. */
export const useRecording = defineStore('recording', () => {
  const project = useProject()
  const vocabularies = useVocabularies()
  const wantedId = ref<number>()
  /** What a drag under way would do. It is drawn, but not stored. */
  const preview = shallowRef<LabelChange[]>([])
  const { loaded: current, hasFailed, reload, whenIdle } = useLoaded(() => wantedId.value, load)
  async function load(recording: number): Promise<Recording> {
    const read = JSON.parse(await ask('recording.text', { recording })) as Recording
    const shown: Recording | undefined = current.value
    // An edit's answer may have overtaken this one.
    return shown?.id === read.id && shown.lastEntry > read.lastEntry ? shown : read
  }

  const tiers = computed(() => current.value?.tiers ?? [])

  /** Whether the audio is there, and is the one that was imported. */
  const hasSound = computed(() => current.value?.audioFound === true && !current.value.audioChanged)

  /** Whether some of its phones are the aligner's drafts, which then follow each edit to the words. */
  const isAligned = computed(() => tiers.value.some(({ role, items }) => role === 'phone' && hasAlignersItems(items)))

  const earlier = shallowRef<Recording>()
  watchDebounced(current, (now) => (earlier.value = now), { debounce: SETTLE_MS })
  const settled = computed(() => {
    if (earlier.value?.id === current.value?.id) return earlier.value
    return tiers.value.reduce((sum, { items }) => sum + items.length, 0) < MANY_LABELS ? current.value : undefined
  })
  // These change only when a tier does, and not with the rest of the recording.
  const settledTiers = computed(() => settled.value?.tiers ?? [])
  const seconds = computed(() => settled.value?.seconds ?? 0)
  const derived = computed(() => derivedTiers(tiersInUse(settledTiers.value), seconds.value))
  const problems = computed(() =>
    checkLabels(
      settledTiers.value.map((tier) => ({ ...tier, vocabulary: vocabularies.of(tier) })),
      seconds.value,
    ),
  )

  watch(
    () => project.current,
    () => (wantedId.value = current.value = undefined),
    { flush: 'sync' },
  )
  async function reloadIfBehind(): Promise<void> {
    const id = current.value?.id
    const newest = id === undefined ? undefined : (await ask('history.list', { recording: id, limit: 1 })).entries.at(0)
    if (newest && current.value?.id === id && newest.id > (current.value?.lastEntry ?? 0)) await reload()
  }

  // The editor's own calls come back with their changes, so an edit calls for reading only if it was another window's.
  let othersEdits = 0
  const catchUpSoon = useDebounceFn(async () => {
    const mayBeBehind = othersEdits > 0
    othersEdits = 0
    if (mayBeBehind) await reloadIfBehind()
  }, OTHER_WINDOW_MS)
  onProjectChange((call) => {
    if (!call.startsWith('edit.')) return /^(classes|vocabulary)\./.test(call) || reload()
    othersEdits++
    return catchUpSoon()
  })

  function adopt(id: number, { state, changes }: EditResult): void {
    othersEdits--
    void catchUpSoon()
    if (current.value?.id === id && current.value.lastEntry < state.lastEntry)
      current.value = {
        ...current.value,
        ...state,
        tiers: changes.length > 0 ? withChanges(tiers.value, changes) : tiers.value,
      }
  }

  async function show(id: number): Promise<void> {
    wantedId.value = id
    await nextTick()
    await whenIdle()
  }

  /** Before recordings are removed: neither Label nor Back may ask for one that has gone. */
  function leave(): void {
    useNavigation().restart('corpus')
    wantedId.value = current.value = undefined
  }

  return {
    leave,
    wantedId,
    current,
    hasFailed,
    hasSound,
    isAligned,
    tiers,
    derived,
    problems,
    preview,
    adopt,
    reload,
    reloadIfBehind,
    show,
  }
})
