import { UserError } from '../../errors.ts'
import type { RecordingChoice } from '../../methods/hsmm/describe/model-run.ts'
import { chosenRecordings } from './unit-choice.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { at, msg } from '../../output/message.ts'

const FIELDS = { speaker: msg('speaker'), corpus: msg('corpus') }

/** The recordings of the speakers and the corpus that a person named, each of which must be in the project at `path`. */
export function checkedChoice(path: string, all: RecordingState[], choice: RecordingChoice): RecordingState[] {
  for (const [field, wanted] of [
    ['speaker', choice.speakers] as const,
    ['corpus', [choice.corpus ?? []].flat()] as const,
  ]) {
    const known = new Set(all.map(({ recording }) => recording[field]))
    const unknown = wanted.find((name) => !known.has(name))
    if (unknown)
      throw new UserError(
        at(
          path,
          msg('there is no {field} "{name}". Choose from: {names}.', {
            field: FIELDS[field],
            name: unknown,
            names: [...known].join(', '),
          }),
        ),
      )
  }
  return chosenRecordings(all, choice)
}

export function choiceOf({ speaker, corpus }: { speaker: string[]; corpus?: string }): RecordingChoice {
  return { speakers: speaker, corpus }
}
