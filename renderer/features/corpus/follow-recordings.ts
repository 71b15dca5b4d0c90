/** For results and forms that outlast the removal of recordings, or a change of their speakers. */
import { watch } from 'vue'
import { onProjectChange } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'

/** Drops from a choice of speech the speakers and the corpus that the project no longer has. */
export function keepSpeechExisting(choice: () => { speaker?: string[]; corpus?: string }): void {
  const corpus = useCorpus()
  watch(
    () => corpus.recordings,
    (recordings) => {
      const chosen = choice()
      const left = chosen.speaker?.filter((name) => recordings.some(({ speaker }) => speaker === name))
      if (left?.length !== chosen.speaker?.length) chosen.speaker = left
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
