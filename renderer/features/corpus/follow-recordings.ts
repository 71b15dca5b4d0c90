/** For results and forms that outlast the removal of recordings, or a change of their speakers. */
import { watch, type Ref } from 'vue'
import type { InputOf } from '../../../core/contract.ts'
import { ATTRIBUTE_PREFIX, hasAttributes, splitAttribute } from '../../../core/methods/annotation/attributes.ts'
import { onProjectChange } from '../../shell/project.ts'
import { useCorpus } from './corpus.ts'

export type SelectionInput = Omit<InputOf<'models.readiness'>, 'project'>

/** Drops from a selection the recordings, the speakers, the attributes and the corpus that the project no longer has. */
export function keepSelectionExisting(choice: () => SelectionInput): void {
  const corpus = useCorpus()
  watch(
    () => corpus.recordings,
    (recordings) => {
      const chosen = choice()
      const left = chosen.speaker?.filter((name) => recordings.some(({ speaker }) => speaker === name))
      if (left?.length !== chosen.speaker?.length) chosen.speaker = left
      const isHad = (pair: string): boolean =>
        corpus.attributeNames.includes(splitAttribute(pair)[0]) &&
        recordings.map((it) => it.attributes).some(hasAttributes([pair]))
      if (chosen.attribute?.every(isHad) === false) chosen.attribute = chosen.attribute.filter(isHad)
      const ids = new Set<unknown>(recordings.map(({ id }) => id))
      if (chosen.recordings?.some((id) => !ids.has(id)))
        chosen.recordings = chosen.recordings.filter((id) => ids.has(id))
      if (!recordings.some((it) => it.corpus === chosen.corpus)) chosen.corpus = undefined
    },
  )
}

/** Sets a grouping by an attribute back, once the project no longer has that. */
export function keepFactorExisting<Factor extends string | undefined>(by: Ref<Factor>, otherwise: Factor): void {
  const corpus = useCorpus()
  watch(
    () => corpus.attributeNames,
    (names, before) => {
      const isAmong = (list: string[]): boolean => list.some((name) => by.value === ATTRIBUTE_PREFIX + name)
      if (isAmong(before) && !isAmong(names)) by.value = otherwise
    },
  )
}

/** Gives the number of changes so far that may have taken recordings out of stored results, or renamed their speakers. */
export function countRecordingChanges(): () => number {
  let count = 0
  onProjectChange((call) => /^(corpus\.remove|speaker\.|backup\.restore|elsewhere)/.test(call) && count++)
  return () => count
}
