import { defineStore } from 'pinia'
import { computed, reactive, ref } from 'vue'
import type { OutputOf } from '../../../core/contract.ts'
import type { Factor } from '../../../core/methods/hsmm/describe/factors.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { showWarnings } from '../../shell/show-warnings.ts'
import { useLoaded } from '../../shell/use-loaded.ts'
import { countRecordingChanges } from '../corpus/follow-recordings.ts'

export const MODEL_TABS = ['compare', 'factors', 'units', 'phrases', 'speak', 'advanced'] as const
export const TREE_STREAMS = ['f0', 'spectrum', 'aperiodicity'] as const
/** A state's tree by its number, or another page. */
export const ADVANCED_PAGES = ['1', '2', '3', '4', '5', 'duration', 'timing', 'training'] as const

/** The project's model sets and the one on show, which outlast a visit to another view. */
export const useModelSets = defineStore('model-sets', () => {
  const project = useProject()
  const chosenName = ref<string>()
  const tab = ref<(typeof MODEL_TABS)[number]>('compare')
  /** The unit that is open in the inventory. */
  const unitName = ref<string>()
  /** What is chosen within the tabs, so that it outlasts a change of tab. */
  const choices = reactive({
    factor: undefined as Factor | undefined,
    page: '3' as (typeof ADVANCED_PAGES)[number],
    stream: 'f0' as (typeof TREE_STREAMS)[number],
    showsAdvancedRows: false,
    /** For each tree that has been folded or unfolded, its open branches. */
    branches: {} as Partial<Record<string, string[]>>,
  })
  const recordingChanges = countRecordingChanges()

  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, revision: recordingChanges(), summaries: await ask('models.list', {}) }),
  )
  const summaries = computed(() => (loaded.value?.path === project.current?.path ? loaded.value?.summaries : undefined))
  const summary = computed(
    () => summaries.value?.find(({ name }) => name === chosenName.value) ?? summaries.value?.at(-1),
  )
  /** Differs whenever the parameters on show do, or the recordings that they were scored on. */
  const version = computed(
    () =>
      summary.value && { name: summary.value.name, created: summary.value.created, revision: loaded.value?.revision },
  )
  const names = computed(() => (summaries.value ?? []).map(({ name }) => name))

  onSettledChange((call) => !call.startsWith('classes.'), reload)

  function choose(name: string): void {
    chosenName.value = name
  }

  function step(by: 1 | -1): void {
    chosenName.value = names.value.at((names.value.indexOf(summary.value?.name ?? '') + by) % names.value.length)
  }

  /** Ends once the list has the new set, so that its name counts as taken. */
  async function show({ name, warnings }: OutputOf<'models.train'>): Promise<void> {
    choose(name)
    showWarnings(warnings)
    await reload()
  }

  return { summaries, summary, version, names, tab, unitName, choices, choose, step, show }
})
