/** What leads from one state of the work to the next. It is stored as JSON, so its shape is part of the project format. */
import type { Correction } from '../../pitch/corrections.ts'
import type { SkeletonPeak } from '../../skeleton/skeleton.ts'
import { settingsOf, type TierSettings } from '../edits/change.ts'
import type { Item } from '../tier.ts'
import { differingStretches, withStretches, type Stretch } from './stretches.ts'
import { CORRECTIONS, differenceKey, ITEMS, PEAKS, sameRows, type RowKind, type Work } from './work.ts'

type Replacements<Row> = Omit<Stretch<Row>, 'before'>[]

export interface Delta extends Partial<Pick<Work, 'status' | 'note' | 'differences'>> {
  /** Null for a tier that goes. */
  tiers?: Record<string, { settings?: TierSettings; items?: Replacements<Item> } | null>
  corrections?: Replacements<Correction>
  peaks?: Replacements<SkeletonPeak>
}

function replacements<Row>(kind: RowKind<Row>, before: Row[], after: Row[]): Replacements<Row> | undefined {
  const stretches = differingStretches(before, after, kind.timeOf, (a, b) => sameRows(kind, a, b))
  return stretches.length > 0 ? stretches.map(({ from, to, after }) => ({ from, to, after })) : undefined
}

export const sameSettings = (a: TierSettings, b: TierSettings): boolean =>
  (Object.keys(settingsOf(a)) as (keyof TierSettings)[]).every((key) => a[key] === b[key])

const DIFFERENCES = { keyOf: (it: Work['differences'][number]) => `${differenceKey(it)} ${it.settled}` }

/** @returns nothing if the two are the same */
export function deltaBetween(before: Work, after: Work): Delta | undefined {
  const tiers: Delta['tiers'] = {}
  for (const uid of Object.keys(before.tiers)) if (!(uid in after.tiers)) tiers[uid] = null
  for (const [uid, tier] of Object.entries(after.tiers)) {
    const earlier = uid in before.tiers ? before.tiers[uid] : undefined
    const settings = earlier && sameSettings(earlier.settings, tier.settings) ? undefined : tier.settings
    const items = replacements(ITEMS, earlier?.items ?? [], tier.items)
    if (settings || items) tiers[uid] = { settings, items }
  }
  const delta: Delta = {
    tiers: Object.keys(tiers).length > 0 ? tiers : undefined,
    corrections: replacements(CORRECTIONS, before.corrections, after.corrections),
    peaks: replacements(PEAKS, before.peaks, after.peaks),
    status: before.status === after.status ? undefined : after.status,
    note: before.note === after.note ? undefined : after.note,
    differences: sameRows(DIFFERENCES, before.differences, after.differences) ? undefined : after.differences,
  }
  return Object.values(delta).some((part) => part !== undefined) ? delta : undefined
}

export function withDelta(work: Work, delta: Delta): Work {
  const tiers = new Map(Object.entries(work.tiers))
  for (const [uid, change] of Object.entries(delta.tiers ?? {})) {
    const earlier = tiers.get(uid)
    const settings = change && (change.settings ?? earlier?.settings)
    if (settings) tiers.set(uid, { settings, items: withStretches(earlier?.items ?? [], ITEMS.timeOf, change.items) })
    else tiers.delete(uid)
  }
  return {
    tiers: Object.fromEntries(tiers),
    corrections: withStretches(work.corrections, CORRECTIONS.timeOf, delta.corrections),
    peaks: withStretches(work.peaks, PEAKS.timeOf, delta.peaks),
    status: delta.status ?? work.status,
    note: delta.note ?? work.note,
    differences: delta.differences ?? work.differences,
  }
}
