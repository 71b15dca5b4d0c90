/** Reading the versions that merges have set aside. */
import type { Item } from '../tier.ts'
import { withLabels } from './merge-labels.ts'
import { rowsWithin, withStretches } from './stretches.ts'
import { CORRECTIONS, differenceKey, PEAKS, type Difference, type Work } from './work.ts'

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

/** What the work has at the place of a difference. */
export function versionAt(work: Work, difference: Difference): Difference {
  const { part, from, to, tier: uid } = difference
  const tier = uid in work.tiers ? work.tiers[uid] : undefined
  const isHere = (item: Item): boolean =>
    item.end > item.start ? item.end > from && item.start < to : item.start >= from && item.start <= to
  const values = {
    status: () => work.status,
    note: () => work.note,
    corrections: () => rowsWithin(work.corrections, CORRECTIONS.timeOf, from, to),
    peaks: () => rowsWithin(work.peaks, PEAKS.timeOf, from, to),
    labels: () => tier?.items.filter(isHere) ?? [],
    name: () => tier?.settings.name ?? '',
    deletion: () => tier?.settings.name ?? null,
  }
  return { ...difference, value: values[part]() } as Difference
}

/** Whether the work has that version, or no longer has its tier, so that nothing differs. */
export function hasVersion(work: Work, difference: Difference): boolean {
  if (difference.tier !== '' && !(difference.tier in work.tiers)) return true
  return differenceKey(versionAt(work, difference)) === differenceKey(difference)
}

export const unsettled = (work: Work): Difference[] =>
  work.differences.filter((it) => !it.settled && !hasVersion(work, it))
