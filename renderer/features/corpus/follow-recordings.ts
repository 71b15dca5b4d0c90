/** For results and forms that outlast the removal of recordings, or a change of their speakers. */
import { watch } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { onProjectChange } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'

export type SelectionInput = Omit<InputOf<'models.readiness'>, 'project'>

/** Drops from a selection the recordings, the speakers and the corpus that the project no longer has. */
export function keepSelectionExisting(choice: () => SelectionInput): void {
  const corpus = useCorpus()
  watch(
    () => corpus.recordings,
    (recordings) => {
      const chosen = choice()
      const left = chosen.speaker?.filter((name) => recordings.some(({ speaker }) => speaker === name))
      if (left?.length !== chosen.speaker?.length) chosen.speaker = left
      const ids = new Set<unknown>(recordings.map(({ id }) => id))
      if (chosen.recordings?.some((id) => !ids.has(id)))
        chosen.recordings = chosen.recordings.filter((id) => ids.has(id))
      if (!recordings.some((it) => it.corpus === chosen.corpus)) chosen.corpus = undefined
    },
  )
}

/** Gives the number of changes so far that may have taken recordings out of stored results, or renamed their speakers. */
export function countRecordingChanges(): () => number {
  let count = 0
  onProjectChange((call) => /^(corpus\.remove|speaker\.|backup\.restore|elsewhere)/.test(call) && count++)
  return () => count
}
