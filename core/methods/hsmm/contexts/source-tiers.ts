import { asPoints, labelledPoints } from '../../annotation/as-points.ts'
import { X_JTOBI_TONES } from '../../annotation/derived-tiers.ts'
import { nearestStartIndex } from '../../annotation/find-items.ts'
import { syllablesFromPhones } from '../../annotation/syllables/from-phones.ts'
import { spokenItems } from '../../annotation/syllables/pauses.ts'
import type { Item, TierRole } from '../../annotation/tier.ts'
import type { RecordingLabels } from '../units.ts'

/** A break index stands at the end of a word, give or take this. */
const POINT_REACH_SECONDS = 0.05
/** The fingerprint of syllables or moras that were made from phones, by any revision. */
const FROM_PHONES = /^(?:revision \d+: )?phones/

/** What contexts may be drawn from. None of it but the tones rests on F0. */
export interface SourceTiers {
  /** With their pauses. */
  phones: Item[]
  /** Without pauses. */
  moras: Item[]
  syllables: Item[]
  words: Item[]
  phrases: Item[]
  /** Without drafts, whose values were read off the contour. */
  breaks: Item[]
  xjtobiTones: readonly Item[]
  /** Of any other scheme. */
  otherTones: Item[]
}

export function sourceTiers({ tiers, phoneSet }: RecordingLabels): SourceTiers {
  const tierOf = (wanted: TierRole): RecordingLabels['tiers'][number] | undefined =>
    tiers.find(({ role }) => role === wanted)
  const spoken = (role: TierRole): Item[] => {
    const tier = tierOf(role)
    // Syllables that were found in the signal follow its voicing.
    if (!tier || (tier.computedFrom !== null && !FROM_PHONES.test(tier.computedFrom))) return []
    return spokenItems(tier.items, tier.role).filter(({ start, end }) => end > start)
  }
  const labelled = (role: TierRole): Item[] => labelledPoints(tierOf(role))

  const phones = tierOf('phone')?.items ?? []
  const words = spoken('word')
  let [syllables, moras] = [spoken('syllable'), spoken('mora')]
  if (phoneSet && (syllables.length === 0 || (phoneSet.moras && moras.length === 0))) {
    const derived = syllablesFromPhones(phones, phoneSet, words)
    if (syllables.length === 0) syllables = derived.syllables
    if (moras.length === 0) moras = derived.moras ?? []
  }
  const toneTier = tierOf('tone')
  const isXJToBI = toneTier?.vocabulary === X_JTOBI_TONES
  return {
    ...{ phones, moras, syllables, words, phrases: spoken('phrase') },
    breaks: labelled('break').filter(({ draft }) => !draft),
    xjtobiTones: isXJToBI ? asPoints(toneTier) : [],
    otherTones: isXJToBI ? [] : labelled('tone'),
  }
}

/** The label of the point at a boundary, if it has one. */
export function pointAt(points: readonly Item[], time: number): string | undefined {
  const point = points[nearestStartIndex(points, time)] as Item | undefined
  return point && Math.abs(point.start - time) <= POINT_REACH_SECONDS ? point.text.trim() : undefined
}
