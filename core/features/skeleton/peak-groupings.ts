/** What peaks can be grouped by. */
import { DERIVED_TIER_NAMES, derivationSources } from '../../methods/annotation/derived-tiers.ts'
import type { PhoneSet } from '../../methods/annotation/syllables/phone-set.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import { UserError } from '../../errors.ts'
import { labelOfPeak, labelsOfPairedPeaks, LEXICAL_TONE, lexicalTones } from '../../methods/skeleton/describe/peak-labels.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { readItems } from '../../project/tiers.ts'
import { readTierCalled } from '../../runtime/selection/tier-items.ts'
import { syllableSourceOf, syllableTierOf, type RecordingState } from '../../project/analysis-state.ts'

const FIELDS = ['speaker', 'corpus', 'recording'] as const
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

export interface Groupings {
  lexicalTone: boolean
  tiers: string[]
  /** Those of `tiers` that hold points. */
  pointTiers: string[]
  /** The name of a tier that holds tones. */
  toneTier: string | null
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

export function groupingsOf(project: Project, states: RecordingState[]): Groupings {
  const lexicalTone = hasLexicalTones(project, states)
  const names = states.flatMap(({ tiers }) => [
    ...tiers.map(({ name }) => name),
    ...(derivationSources(tiers).tones ? DERIVED_TIER_NAMES : []),
  ])
  const tones = states.flatMap(({ tiers }) => tiers).find(({ role, labelled }) => role === 'tone' && labelled > 0)
  const points = states.flatMap(({ tiers }) => tiers.flatMap(({ name, type }) => (type === 'point' ? name : [])))
  return { lexicalTone, tiers: [...new Set(names)], pointTiers: [...new Set(points)], toneTier: tones?.name ?? null }
}

/**
 * For each recording, the label of a peak at a time. A recording without the tier gives blanks.
 * With `withinSeconds`, points are paired with the recording's `peakTimes`.
 */
export function peakLabeller(
  project: Project,
  states: RecordingState[],
  by: string,
  withinSeconds?: number,
): (state: RecordingState, peakTimes?: number[]) => (time: number) => string {
  const field = FIELDS.find((name) => name === by)
  if (field)
    return ({ recording }) =>
      () =>
        recording[field === 'recording' ? 'name' : field]
  const { lexicalTone, tiers } = groupingsOf(project, states)
  const isRole = states.some((state) => state.tiers.some(({ role }) => role === by))
  if (!isRole && !tiers.includes(by) && !(by === LEXICAL_TONE && lexicalTone)) {
    const choices = [...(lexicalTone ? [LEXICAL_TONE] : []), ...FIELDS, ...tiers]
    const cause = by === LEXICAL_TONE ? 'The phones and syllables mark no lexical tones' : `There is no tier "${by}"`
    throw new UserError(`${cause}. Choose from: ${choices.join(', ')}.`)
  }
  const sets = storedPhoneSets(project)
  return (state, peakTimes = []) => {
    const tier = readTierCalled(project, state, by) ?? (by === LEXICAL_TONE && lexicalToneTier(project, state, sets))
    if (tier && tier.type === 'point' && withinSeconds !== undefined) {
      const labels = labelsOfPairedPeaks(tier.items, peakTimes, withinSeconds)
      const labelOf = new Map(peakTimes.map((time, index) => [time, labels[index]]))
      return (time) => labelOf.get(time) ?? ''
    }
    return (time) => (tier ? labelOfPeak(tier, time) : '')
  }
}
