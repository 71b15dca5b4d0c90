/** Reading the versions that merges have set aside. */
import { withLabels } from './merge-labels.ts'
import { withStretches } from './stretches.ts'
import { CORRECTIONS, isLabelled, ITEMS, PEAKS, sameRows, type Difference, type Work } from './work.ts'

/** The work as it would be with that version. */
export function withVersion(work: Work, difference: Difference): Work {
  const { part, value, from, to, tier: uid } = difference
  if (part === 'status') return { ...work, status: value }
  if (part === 'note') return { ...work, note: value }
  if (part === 'peaks') return { ...work, peaks: withStretches(work.peaks, PEAKS.timeOf, [{ from, to, after: value }]) }
  if (part === 'corrections')
    return { ...work, corrections: withStretches(work.corrections, CORRECTIONS.timeOf, [{ from, to, after: value }]) }
  if (!(uid in work.tiers)) return work
  const { [uid]: tier, ...others } = work.tiers
  if (part === 'deletion') return { ...work, tiers: others }
  const changed =
    part === 'labels'
      ? { ...tier, items: withLabels(tier.settings.type, tier.items, from, to, value) }
      : { ...tier, settings: { ...tier.settings, name: value } }
  return { ...work, tiers: { ...work.tiers, [uid]: changed } }
}

/** Whether the work has that version, or no longer has its tier, so that nothing differs. */
export function hasVersion(work: Work, difference: Difference): boolean {
  const other = withVersion(work, difference)
  if (difference.tier === '')
    return (
      other.status === work.status &&
      other.note === work.note &&
      sameRows(CORRECTIONS, other.corrections, work.corrections) &&
      sameRows(PEAKS, other.peaks, work.peaks)
    )
  if (other === work || difference.part === 'deletion') return other === work
  const [a, b] = [work, other].map(({ tiers }) => tiers[difference.tier])
  const [labels, others] = [a, b].map(({ settings, items }) =>
    settings.type === 'point' ? items : items.filter(isLabelled),
  )
  return a.settings.name === b.settings.name && sameRows(ITEMS, labels, others)
}

export const unsettled = (work: Work): Difference[] =>
  work.differences.filter((it) => !it.settled && !hasVersion(work, it))
