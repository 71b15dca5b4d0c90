import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { FileNote } from '../../core/api/file-notes.ts'
import { ask, onProjectChange, useProject } from '../shell/project.ts'
import { useLoaded } from '../shell/use-loaded.ts'
import { arrange, type Order } from './arrange.ts'

/** The recordings and speakers of the open project. Corpus and Label share its filter and order. */
export const useCorpus = defineStore('corpus', () => {
  const project = useProject()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    async (path) => ({ path, ...(await ask('corpus.overview', {})) }),
  )
  const overview = computed(() => (loaded.value?.path === project.current?.path ? loaded.value : undefined))
  const recordings = computed(() => overview.value?.recordings ?? [])
  const filter = ref('')
  const order = ref<Order>({ column: 'corpus', descending: false })
  /** What the last analysis could not do. */
  const problems = shallowRef<FileNote[]>([])

  onProjectChange((call) => call.startsWith('classes.') || reload())
  watch(
    () => project.current,
    () => {
      filter.value = ''
      problems.value = []
    },
  )

  async function analyse(): Promise<void> {
    const { failed, warnings } = await ask('corpus.analyse', {})
    problems.value = [...failed, ...warnings]
  }

  return {
    isLoaded: computed(() => overview.value !== undefined),
    recordings,
    speakers: computed(() => overview.value?.speakers ?? []),
    shown: computed(() => arrange(recordings.value, filter.value, order.value)),
    pending: computed(() => recordings.value.filter(({ analysis }) => analysis !== 'current').length),
    syllables: computed(() => recordings.value.reduce((sum, { syllables }) => sum + syllables, 0)),
    filter,
    order,
    problems,
    analyse,
  }
})
