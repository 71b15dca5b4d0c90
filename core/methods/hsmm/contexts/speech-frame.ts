/** What the tones of any tier stand against: breath groups, syllables and accents. None of it rests on the tones' times. */
import { labelledPoints } from '../../annotation/as-points.ts'
import { spokenItems } from '../../annotation/syllables/pauses.ts'
import type { Item } from '../../annotation/tier.ts'
import { joinAcrossGaps, middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import { toneTierNamed } from '../tier-tones.ts'
import type { RecordingLabels } from '../units.ts'
import { indexNearest } from './hierarchy.ts'
import { phoneSequence, type TimedPhone } from './phone-sequence.ts'
import { sourceTiers, type SourceTiers } from './source-tiers.ts'

/** A shorter gap may be a closure, which syllables found in the signal leave out. */
const SHORTEST_PAUSE_SECONDS = 0.15

export interface SpeechFrame {
  /** Its syllables may have been found in the signal, and its other tones are the accents. */
  sources: SourceTiers
  /** Without pauses. */
  phones: TimedPhone[]
  /** The breath groups. None where no tier shows the speech. */
  groups: Span[]
}

/** The accents are the labels of the tone tier or the prominence tier, unless that is `tier` itself. */
export function speechFrame(labels: RecordingLabels, tier: string | undefined): SpeechFrame {
  const { tiers, seconds, phoneSet } = labels
  const labelled = sourceTiers(labels)
  const withRole = (wanted: string): (typeof tiers)[number] | undefined => tiers.find(({ role }) => role === wanted)
  const phones = phoneSequence(labelled.phones, seconds, phoneSet, labelled.syllables).filter(
    ({ kind }) => kind !== 'pause',
  )
  const syllables =
    labelled.syllables.length > 0
      ? labelled.syllables
      : spokenItems(withRole('syllable')?.items ?? [], 'syllable').filter(({ start, end }) => end > start)
  const own = tier === undefined ? undefined : toneTierNamed(tiers, tier)
  const accents = ['tone', 'prominence']
    .map(withRole)
    .map((it) => (it === own ? [] : labelledPoints(it)))
    .find(({ length }) => length > 0)
  const speech = [...syllables, ...(phones.length > 0 ? phones : labelled.words)].sort((a, b) => a.start - b.start)
  return {
    sources: { ...labelled, syllables, otherTones: accents ?? [] },
    phones,
    groups: joinAcrossGaps(speech, SHORTEST_PAUSE_SECONDS),
  }
}

/** For each breath group, the items that lie in it or nearest to it. */
export function byGroup<Part extends Span = Item>(groups: readonly Span[], items: readonly Part[]): Part[][] {
  const parts = groups.map((): Part[] => [])
  for (const item of items) parts[indexNearest(groups, middleOf(item))]?.push(item)
  return parts
}
