import { watchDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import { checkLabels } from '../../core/annotation/check-labels.ts'
import { derivedTiers } from '../../core/annotation/derived-tiers.ts'
import { withChanges, type LabelChange } from '../../core/annotation/edits/change.ts'
import type { OutputOf } from '../../core/api/contract.ts'
import type { EditResult } from '../../core/api/editing/editing-state.ts'
import { ask, onProjectChange, useProject } from '../shell/project.ts'
import { useSettings } from '../shell/settings.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import { useVocabularies } from './vocabularies.ts'

/** What follows from the labels waits this long, so that it never holds up the edit itself. */
const SETTLE_MS = 40
/** With more than this, a recording is shown before anything is derived from it. */
const MANY_LABELS = 5000

export type Recording = OutputOf<'recording.get'>

/** The recording that Label shows. */
export const useRecording = defineStore('recording', () => {
  const project = useProject()
  const settings = useSettings()
  const vocabularies = useVocabularies()
  const wantedId = ref<number>()
  /** What a drag under way would do. It is drawn, but not stored. */
  const preview = shallowRef<LabelChange[]>([])
  const {
    loaded: current,
    reload,
    whenIdle,
  } = useLoaded(
    () => wantedId.value,
    async (recording) => JSON.parse(await ask('recording.text', { recording })) as Recording,
  )
  const tiers = computed(() => current.value?.tiers ?? [])

  const earlier = shallowRef<Recording>()
  watchDebounced(current, (now) => (earlier.value = now), { debounce: SETTLE_MS })
  const settled = computed(() => {
    if (earlier.value?.id === current.value?.id) return earlier.value
    return tiers.value.reduce((sum, { items }) => sum + items.length, 0) < MANY_LABELS ? current.value : undefined
  })
  // These change only when a tier does, and not with the rest of the recording.
  const settledTiers = computed(() => settled.value?.tiers ?? [])
  const seconds = computed(() => settled.value?.seconds ?? 0)
  const derived = computed(() => derivedTiers(settledTiers.value, seconds.value))
  const problems = computed(() =>
    checkLabels(
      settledTiers.value.map((tier) => ({ ...tier, vocabulary: vocabularies.of(tier) })),
      seconds.value,
    ),
  )
  const shownTiers = computed(() => [
    ...withChanges(tiers.value, preview.value).filter(({ hidden }) => !hidden),
    ...(settings.values.showsDerived ? derived.value : []),
  ])

  watch(
    () => project.current,
    () => (wantedId.value = current.value = undefined),
    { flush: 'sync' },
  )
  // The editor's own calls come back with their changes, which is much quicker than reading everything again.
  onProjectChange((call) => /^(classes|edit|vocabulary)\./.test(call) || reload())

  function adopt(id: number, { state, changes }: EditResult): void {
    if (current.value?.id === id)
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

  return { wantedId, current, tiers, shownTiers, problems, preview, adopt, reload, show }
})
