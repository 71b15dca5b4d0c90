/** What peaks can be grouped by. */
import { userError } from '../../errors.ts'
import { derivationSources, DERIVED_TIER_NAMES } from '../../methods/annotation/derived-tiers.ts'
import { labelOfPeak, labelsOfPairedPeaks, LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { recordingFactor, recordingFactors } from '../../runtime/selection/attributes.ts'
import { hasLexicalTones, lexicalToneTier } from '../../runtime/selection/lexical-tones.ts'
import { readTierCalled } from '../../runtime/selection/tier-items.ts'
import { msg } from '../../output/message.ts'

export interface Groupings {
  lexicalTone: boolean
  tiers: string[]
  /** Those of `tiers` that hold points. */
  pointTiers: string[]
  /** The name of a tier that holds tones. */
  toneTier: string | null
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
  const { lexicalTone, tiers } = groupingsOf(project, states)
  const isRole = states.some((state) => state.tiers.some(({ role }) => role === by))
  const isTier = isRole || tiers.includes(by) || (by === LEXICAL_TONE && lexicalTone)
  const factor = recordingFactor(project, by, isTier)
  if (factor)
    return ({ recording }) =>
      () =>
        factor(recording)
  if (!isTier) {
    const choices = [...(lexicalTone ? [LEXICAL_TONE] : []), ...recordingFactors(project), ...tiers]
    const cause =
      by === LEXICAL_TONE
        ? msg('The phones and syllables mark no lexical tones')
        : msg('There is no tier "{tier}"', { tier: by })
    throw userError('{cause}. Choose from: {names}.', { cause, names: choices })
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
