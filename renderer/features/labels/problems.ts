import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { useCorpus } from '../corpus/corpus.ts'
import { ask, onSettledChange, useProject } from '../../shell/project.ts'
import { useLoaded } from '../../shell/use-loaded.ts'

/** The labelling problems of the whole corpus. */
export const useProblems = defineStore('problems', () => {
  const project = useProject()
  const corpus = useCorpus()
  const { loaded, reload } = useLoaded(
    () => project.current?.path,
    () => ask('labels.check', {}),
  )
  const list = computed(() => loaded.value?.problems)
  onSettledChange(
    (call) => /^(edit|labels|vocabulary|speaker)\.|^corpus\.(import|remove)|^audio\.accept|^elsewhere/.test(call),
    reload,
  )
  watch(list, (problems = []) => {
    const groups = Map.groupBy(problems, ({ recordingId }) => recordingId)
    corpus.problemCounts = new Map([...groups].map(([id, own]) => [id, own.length]))
  })
  return { list, reload }
})
