import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { attributeNamesOf } from '../../../core/methods/annotation/attributes.ts'
import type { Review } from '../../../core/methods/annotation/review.ts'
import { countsOf } from '../../../core/methods/numerics/counts.ts'
import type { InputOf } from '../../../core/contract.ts'
import type { FileNote } from '../../../core/output/file-notes.ts'
import { t } from '../../i18n/index.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { showNotDrafted } from '../labels/not-drafted.ts'
import { useShares } from '../team/shares.ts'
import { arrange, type Order } from './arrange.ts'

/** The recordings and speakers of the open project. Corpus and Label share its filter and order. */
export const useCorpus = defineStore('corpus', () => {
  const project = useProject()
  const { loaded, hasFailed, reload, whenIdle } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, ...(await ask('corpus.overview', {})) }),
  )
  const overview = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))
  const recordings = computed(() => overview.value?.recordings ?? [])
  const shares = useShares()
  const labellersOf = (id: number): string[] => shares.byRecording.get(id)?.map(({ labeller }) => labeller) ?? []
  const filter = ref('')
  const order = ref<Order>({ column: 'corpus', descending: false })
  /** For each tier's name, how often it occurs. */
  const tierCounts = computed(() => {
    const names = Map.groupBy(
      recordings.value.flatMap(({ tiers }) => tiers),
      String,
    )
    return new Map([...names].map(([name, { length }]) => [name, length]))
  })
  /** By id, the speaker of each recording whose name alone does not tell it from another. */
  const tellingSpeakers = computed(() => {
    const counts = countsOf(recordings.value.map(({ name }) => name))
    const ambiguous = recordings.value.filter(({ name, dialogue }) => dialogue || counts.get(name) !== 1)
    return new Map(ambiguous.map(({ id, speaker }) => [id, speaker]))
  })
  /** For each recording that has any, once the corpus has been checked. */
  const problemCounts = shallowRef(new Map<number, number>())
  /** The counts arrive after the table is shown, and must not sort it again unless it goes by them. */
  const sortedCounts = computed(() => (order.value.column === 'problems' ? problemCounts.value : undefined))
  /** What the last analysis could not do. */
  const failures = shallowRef<FileNote[]>([])

  onSettledChange((call) => !/^(classes|models)\./.test(call), reload)
  watch(
    () => project.current,
    () => {
      filter.value = ''
      failures.value = []
    },
  )

  async function analyseWith(score?: InputOf<'corpus.analyse'>['score']): Promise<void> {
    const { failed, warnings } = await ask('corpus.analyse', { score })
    // What is said of the project itself, that a speaker holds two voices, has a banner of its own.
    failures.value = [...failed, ...warnings.filter(({ path }) => path !== project.current?.path)]
  }

  async function retrain(reset: boolean): Promise<void> {
    const { retrained } = await ask('corpus.retrain', { reset })
    if (retrained) {
      const [before, after] = [retrained.accuracyBefore, retrained.accuracyAfter].map((share) =>
        Math.round(100 * share),
      )
      useNotices().show({
        tone: 'done',
        text: t('corpus.tracker.retrained', { count: retrained.frames, before, after }),
      })
    }
    await analyseWith()
  }

  /** Drafts one recording, again if need be, or all that have no tones. */
  async function draft(recordingId?: number): Promise<void> {
    const scope = recordingId === undefined ? {} : { recordings: [recordingId], again: true }
    const { drafted, skipped } = await ask('labels.draft', scope)
    if (drafted > 0) useNotices().show({ tone: 'done', text: t('corpus.drafted', { count: drafted }) })
    showNotDrafted(skipped)
  }

  /** Keeps the list of recordings up to date while Label edits them. */
  function noteReview(id: number, { status, note }: Review): void {
    const index = recordings.value.findIndex((row) => row.id === id)
    if (
      !loaded.value ||
      index < 0 ||
      (recordings.value[index].status === status && recordings.value[index].note === note)
    )
      return
    loaded.value = {
      ...loaded.value,
      recordings: recordings.value.with(index, { ...recordings.value[index], status, note }),
    }
  }

  return {
    draft,
    noteReview,
    tellingSpeakers,
    distinctName: (id: number, name: string): string =>
      tellingSpeakers.value.has(id) ? `${tellingSpeakers.value.get(id)}/${name}` : name,
    isLoaded: computed(() => overview.value !== undefined),
    hasFailed,
    recordings,
    /** By dialogue, or by its own id for any other recording. */
    sides: computed(() => Map.groupBy(recordings.value, ({ dialogue, id }) => dialogue ?? id)),
    speakers: computed(() => overview.value?.speakers ?? []),
    whenLoaded: whenIdle,
    attributeNames: computed(() => attributeNamesOf([...recordings.value, ...(overview.value?.speakers ?? [])])),
    speakerAttributeNames: computed(() => attributeNamesOf(overview.value?.speakers ?? [])),
    shown: computed(() =>
      arrange(recordings.value, filter.value, order.value, sortedCounts.value ?? new Map(), labellersOf),
    ),
    intervalTierNames: computed(() => overview.value?.intervalTiers ?? []),
    tierNames: computed(() => [...tierCounts.value.keys()]),
    tierCounts,
    tiersWithVersions: computed(() => {
      const names = [...tierCounts.value.keys()]
      return names.filter((name) => names.some((other) => other.startsWith(`${name} (`)))
    }),
    pending: computed(
      () =>
        new Set(
          recordings.value.flatMap(({ analysis, dialogue, id }) => (analysis === 'current' ? [] : (dialogue ?? id))),
        ).size,
    ),
    syllables: computed(() => recordings.value.reduce((sum, { syllables }) => sum + syllables, 0)),
    filter,
    problemCounts,
    order,
    failures,
    analyse: () => analyseWith(),
    analyseWith,
    retrain,
    tracker: computed(() => overview.value?.tracker),
  }
})
