import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import { LEXICAL_TONE, lexicalTones } from '../../methods/skeleton/describe/peak-labels.ts'
import { syllableSourceOf, syllableTierOf, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { readItems } from '../../project/tiers.ts'

/** A corpus's labels follow one convention, so a speaker's first recordings show whether it has tones. */
const SAMPLED_RECORDINGS = 3

export function lexicalToneTier(
  project: Project,
  state: RecordingState,
  sets: Map<number, PhoneSet>,
): Tier | undefined {
  const [syllables, source] = [syllableTierOf(state), syllableSourceOf(state)]
  if (!syllables) return undefined
  const set = source?.kind === 'phones' && sets.get(source.phoneSetId)
  const phones = set ? { items: readItems(project, source.phones.id), set } : undefined
  return { name: LEXICAL_TONE, type: 'interval', items: lexicalTones(readItems(project, syllables.id), phones) }
}

export function hasLexicalTones(project: Project, states: RecordingState[]): boolean {
  const sets = storedPhoneSets(project)
  const spoken = states.filter((state) => syllableTierOf(state)?.labelled)
  const speech = Map.groupBy(
    spoken,
    ({ recording }) => `${recording.speakerId} ${recording.phoneSetId} ${recording.corpus}`,
  )
  return [...speech.values()]
    .flatMap((alike) => alike.slice(0, SAMPLED_RECORDINGS))
    .some((state) => lexicalToneTier(project, state, sets)?.items.some(({ text }) => text))
}
