import { refDebounced } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import type { OutputOf } from '../../../../core/contract.ts'
import { POINT_TOLERANCE_SECONDS } from '../../../../core/methods/annotation/consensus/spots.ts'
import { sum } from '../../../../core/methods/numerics/statistics.ts'
import { useEditor } from '../../../editor/editing/editor.ts'
import { focusSignals } from '../../../editor/focus-signals.ts'
import { useRecording } from '../../../editor/recording.ts'
import { useSelection } from '../../../editor/selection.ts'
import { useViewport } from '../../../editor/viewport.ts'
import { t } from '../../../i18n/index.ts'
import { useNavigation } from '../../../shell/navigation.ts'
import { useNotices } from '../../../shell/notices.ts'
import { ask } from '../../../shell/project.ts'
import { useLoaded } from '../../../shell/use-loaded.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { usePlayer } from '../../voice/player.ts'
import { useDrawer } from '../drawer.ts'
import { useVersions } from './versions.ts'

type Difference = OutputOf<'recording.differences'>['differences'][number]

const SHOWN_AROUND_SECONDS = 1.25
/** A tone is judged against its neighbours, so more than its own syllable is played. */
const HEARD_AROUND_SECONDS = 0.6
/** While nothing is being adjudicated, counting must not hold up a run of edits. */
const RECOUNT_MS = 1500
/** The id of no tier, so that what is typed before there is a consensus does not land in a labeller's tier. */
const NO_TIER = -1000

/** The walk through the differences between labellers. Whatever changes anything runs in the editor's turn. */
export const useAdjudication = defineStore('adjudication', () => {
  const recording = useRecording()
  const versions = useVersions()
  const selection = useSelection()
  const viewport = useViewport()
  const editor = useEditor()
  const corpus = useCorpus()
  const isOpen = computed(() => versions.tierName !== undefined)
  const counts = shallowRef<OutputOf<'labels.differences'>['tiers']>([])
  const shownKey = ref<string>()
  const labelField = shallowRef<HTMLInputElement | null>(null)

  const lastEntry = computed(() => recording.current?.lastEntry)
  const restingEntry = refDebounced(lastEntry, RECOUNT_MS)
  const { loaded, whenIdle } = useLoaded(
    () =>
      recording.current && versions.families.length > 0
        ? { id: recording.current.id, tier: versions.tierName, entry: (isOpen.value ? lastEntry : restingEntry).value }
        : undefined,
    ({ id, tier }) => ask('recording.differences', { recording: id, tier }),
  )
  const inRecording = computed(() => (loaded.value?.recordingId === recording.current?.id ? loaded.value : undefined))
  const isCounted = computed(() => inRecording.value !== undefined || versions.families.length === 0)
  const waiting = computed(() => inRecording.value?.differences ?? [])
  const here = computed(() => waiting.value.filter(({ tier }) => tier === versions.tierName))
  const tierNames = computed(() => [...new Set(counts.value.map(({ name }) => name))])
  const totalOf = (tier?: string): number => sum(counts.value.map(({ name, open }) => (name === tier ? open : 0)))
  const total = computed(() => totalOf(versions.tierName))

  /** The one that the cursor is at, whether a key or a click put it there. */
  const current = computed(() => {
    const { start, end } = selection.span
    const middle = (start + end) / 2
    const distance = (it: Difference): number => Math.max(0, it.start - middle, middle - it.end)
    const near = here.value.filter((it) => distance(it) <= POINT_TOLERANCE_SECONDS / 2)
    const nearest = near.toSorted((a, b) => distance(a) - distance(b)).at(0)
    return near.find((it) => it.key === shownKey.value && distance(it) === 0) ?? nearest
  })
  const choices = computed(() =>
    versions.ordered.flatMap(({ id }, place) => {
      const version = current.value?.versions.findIndex(({ tierId }) => tierId === id) ?? -1
      const { labeller = '', text } = current.value?.versions[version] ?? {}
      return typeof text === 'string' ? { key: String(place + 1), version, labeller, text } : []
    }),
  )

  function selectConsensus(): void {
    if (versions.family) selection.tierId = versions.family.consensus?.id ?? NO_TIER
  }
  watch([() => recording.current?.id, () => versions.family?.consensus?.id], selectConsensus, { flush: 'post' })

  function show(difference: Difference): void {
    shownKey.value = difference.key
    selectConsensus()
    selection.select(difference.start, difference.end)
    const { start, end } = difference
    viewport.show({ start: start - SHOWN_AROUND_SECONDS, end: end + SHOWN_AROUND_SECONDS })
    viewport.revealedLane = { tierId: versions.lanes[0] }
  }

  function visit(difference: Difference): void {
    show(difference)
    const start = Math.max(0, difference.start - HEARD_AROUND_SECONDS)
    const end = Math.min(recording.current?.seconds ?? 0, difference.end + HEARD_AROUND_SECONDS)
    if (recording.hasSound) void usePlayer().play({ recordingId: difference.recordingId, start, end })
  }

  async function upToDate(): Promise<void> {
    await nextTick()
    await whenIdle()
  }

  /** In the order of the list of recordings, round its end, and with this recording last. */
  function nextRecordingId(direction: 1 | -1): number | undefined {
    const open = counts.value.filter((it) => it.name === versions.tierName && it.open > 0)
    const ids = new Set(open.map(({ recordingId }) => recordingId))
    const shown = direction > 0 ? corpus.shown : corpus.shown.toReversed()
    const after = shown.findIndex(({ id }) => id === recording.current?.id) + 1
    return [...shown.slice(after), ...shown.slice(0, after)].find(({ id }) => ids.has(id))?.id ?? [...ids].at(0)
  }

  /** @param from the place in `here` to go to, where that is known */
  async function step(direction: 1 | -1, from?: number): Promise<void> {
    await upToDate()
    const time = selection.span.start
    const place = current.value
      ? here.value.indexOf(current.value) + direction
      : here.value.filter(({ start }) => start < time).length + Math.min(0, direction)
    let next: Difference | undefined = here.value[from ?? place]
    // A count may be out of date. Showing its recording corrects it, so this ends.
    for (let id = nextRecordingId(direction); !next && id !== undefined; id = nextRecordingId(direction)) {
      await recording.show(id)
      await upToDate()
      if (recording.current?.id !== id || !isCounted.value) return
      noteCounts()
      next = here.value.at(direction > 0 ? 0 : -1)
    }
    if (next) visit(next)
  }

  function noteCounts(): void {
    counts.value = counts.value.map((it) =>
      it.recordingId === recording.current?.id && it.name === versions.tierName && isCounted.value
        ? { ...it, open: here.value.length }
        : it,
    )
  }

  // An undo that reopens a difference goes back to it.
  watch(inRecording, (now, before) => {
    noteCounts()
    const known = new Set(before?.differences.map(({ key }) => key))
    const reopened = here.value.filter(({ key }) => !known.has(key))
    const isInVersion = versions.ordered.some(({ id }) => id === selection.tierId)
    if (now?.recordingId === before?.recordingId && reopened.length === 1 && !isInVersion) show(reopened[0])
  })

  async function settle(choice: { version?: number; label?: string }): Promise<void> {
    await upToDate()
    const difference = current.value
    if (!difference) return
    const earlier = new Set(here.value.slice(0, here.value.indexOf(difference)).map(({ key }) => key))
    await editor.send('edit.settle', { tier: difference.tier, key: difference.key, ...choice })
    await upToDate()
    await step(1, here.value.filter(({ key }) => earlier.has(key)).length)
  }

  /** What a character means at a difference, if anything. */
  function decisionFor(character: string): (() => unknown) | undefined {
    if (!current.value) return undefined
    if (character === '0') return () => settle({})
    if (character.toLowerCase() === 'n') return () => labelField.value?.focus()
    const { version } = choices.value.find(({ key }) => key === character) ?? {}
    if (version !== undefined) return () => settle({ version })
    return /^[1-9]$/.test(character) ? () => undefined : undefined
  }

  async function choose(tierName: string): Promise<void> {
    versions.tierName = tierName
    await upToDate()
    await step(1, current.value ? here.value.indexOf(current.value) : 0)
    focusSignals()
  }

  async function start(): Promise<void> {
    counts.value = (await ask('labels.differences', {})).tiers
    if (counts.value.length === 0)
      return useNotices().show({ tone: 'warning', text: t('drawer.adjudication.noVersions') })
    // The walk passes over recordings without a difference, and their labels must come into use all the same.
    if (counts.value.some(({ isUnused }) => isUnused)) {
      await ask('labels.adjudicate', { agreed: true })
      counts.value = (await ask('labels.differences', {})).tiers
    }
    useDrawer().tab = undefined
    useNavigation().go('label')
    await nextTick()
    const first = waiting.value.at(0)?.tier ?? (counts.value.find(({ open }) => open > 0) ?? counts.value[0]).name
    await editor.inTurn(() =>
      recording.show(recording.wantedId ?? counts.value[0].recordingId).then(() => choose(first)),
    )
  }

  function stop(): void {
    versions.tierName = undefined
    if (!selection.tier) selection.tierId = undefined
    focusSignals()
  }

  return {
    isOpen,
    waiting,
    here,
    total,
    totalOf,
    tierNames,
    current,
    choices,
    labelField,
    start,
    choose,
    step,
    settle,
    decisionFor,
    stop,
  }
})
