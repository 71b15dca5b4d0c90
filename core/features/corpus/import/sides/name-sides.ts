import { freeName } from '../../../../methods/annotation/free-name.ts'
import { genericNameTest } from '../../../../methods/turns/speaker-codes.ts'
import { fold } from '../../../../runtime/files/pairing.ts'
import type { ImportPlan } from '../import-plan.ts'
import type { SpeakerNames } from '../speaker-names.ts'

const LONGEST_NAME = 200

/**
 * Gives the new sides their speakers. The `Guest` of one dialogue is not the `Guest` of the next, so such a name has the
 * recording's after it wherever it would mean two people.
 */
export function nameSides(plan: ImportPlan, names: SpeakerNames, known: { name: string }[]): void {
  const sides = plan.recordings.flatMap((planned) =>
    planned.side?.newcomer ? { planned, ...planned.side, ...planned.side.newcomer } : [],
  )
  const dialogues = [...Map.groupBy(sides, ({ dialogue }) => dialogue).values()]
  const isGeneric = genericNameTest(dialogues.map((own) => own.map(({ speaker }) => speaker)))
  const namesakes = Map.groupBy(sides, ({ speaker }) => fold(speaker))
  const others = plan.recordings.flatMap(({ side, speaker }) => (side?.newcomer ? [] : speaker))
  const taken = new Set([...known.map(({ name }) => name), ...others].map(fold))

  for (const { planned, isChosen, speaker: given } of sides) {
    const { name, source, speaker: from, audioPath: path } = planned
    const isShared = taken.has(fold(given)) || (namesakes.get(fold(given))?.length ?? 0) > 1
    const own = (): string =>
      freeName((isShared ? `${given} (${name})` : given).slice(0, LONGEST_NAME), (it) => taken.has(fold(it)))
    const speaker = isChosen
      ? given
      : isGeneric(given)
        ? own()
        : names.forNewRecording(given.slice(0, LONGEST_NAME), planned)
    taken.add(fold((planned.speaker = speaker)))
    if ('existing' in source && speaker !== from)
      (plan.speakerUpdates ??= []).push({ path, speaker, moved: { id: source.existing.id, name, from } })
  }
}
