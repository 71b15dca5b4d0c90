/** Agreement between two labellers' tiers. docs/agreement.md gives the method. */
import { withoutTrigraphs } from '../trigraphs.ts'
import { usageError } from '../../../errors.ts'
import { comparableLabel } from '../search/label-test.ts'
import { TIER_TYPE_NAMES, type Item, type Tier } from '../tier.ts'
import { alignItems } from './align-items.ts'
import { labelAgreement, type LabelAgreement, type LabelPair } from './label-agreement.ts'
import { differencesMs, timingOf, type Timing } from './timing.ts'

/** The alignment's work grows with the tolerance, and no two marks of one event are this far apart. */
const MOST_TOLERANCE_SECONDS = 5

/** `start` and `end` span both labellers' items. */
export interface Disagreement extends LabelPair {
  /** The index of the pair of tiers. */
  pair: number
  start: number
  end: number
}

export interface Agreement extends LabelAgreement {
  /** Null where no item has a partner. */
  timing: Timing | null
  disagreements: Disagreement[]
}

/** Points at one time are sorted by label, since the order in which they were entered is no disagreement. */
function labelledItems({ items }: Tier): Item[] {
  return items
    .map(({ start, end, text }) => ({ start, end, text: comparableLabel(withoutTrigraphs(text)) }))
    .filter(({ text }) => text !== '')
    .sort((a, b) => a.start - b.start || a.end - b.end || Number(a.text > b.text) - Number(a.text < b.text))
}

/**
 * @param pairs one for each recording; the figures pool them all
 * @throws UsageError for a tolerance out of range, or a point tier paired with an interval tier
 */
export function compareTiers(
  pairs: readonly { first: Tier; second: Tier }[],
  { toleranceSeconds }: { toleranceSeconds: number },
): Agreement {
  if (!(toleranceSeconds >= 0 && toleranceSeconds <= MOST_TOLERANCE_SECONDS))
    throw usageError('the tolerance must be from 0 to {most} seconds, not {given}', {
      most: MOST_TOLERANCE_SECONDS,
      given: toleranceSeconds,
    })
  const labels: LabelPair[] = []
  const differences: number[][] = []
  const disagreements: Disagreement[] = []
  for (const [pair, { first, second }] of pairs.entries()) {
    if (first.type !== second.type)
      throw usageError('tier "{first}" holds {type}s and tier "{second}" holds {other}s; compare tiers of one type', {
        first: first.name,
        type: TIER_TYPE_NAMES[first.type],
        second: second.name,
        other: TIER_TYPE_NAMES[second.type],
      })
    const aligned = alignItems(labelledItems(first), labelledItems(second), first.type, toleranceSeconds)
    differences.push(differencesMs(aligned, first.type === 'point'))
    for (const { first: a, second: b } of aligned) {
      const written = { first: a?.text ?? '', second: b?.text ?? '' }
      labels.push(written)
      if (written.first === written.second) continue
      const start = Math.min(a?.start ?? Infinity, b?.start ?? Infinity)
      const end = Math.max(a?.end ?? -Infinity, b?.end ?? -Infinity)
      disagreements.push({ pair, start, end, ...written })
    }
  }
  return { ...labelAgreement(labels), timing: timingOf(differences.flat()), disagreements }
}
