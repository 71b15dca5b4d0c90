/** What people have made of one recording, in terms that mean the same in every copy of a project. */
import { STEP_SECONDS } from '../../pitch/track.ts'
import type { Correction } from '../../pitch/corrections.ts'
import type { SkeletonPeak } from '../../skeleton/skeleton.ts'
import { itemKey, type TierSettings } from '../edits/change.ts'
import { LEARNT_LABELLER, PROGRAM } from '../origin.ts'
import type { Review, Status } from '../review.ts'
import type { Item } from '../tier.ts'

export interface WorkTier {
  settings: TierSettings
  items: Item[]
}

/** A version that a merge set aside, since another labeller had changed the same place. Part of the project format. */
export type Difference = {
  /** The uid of its tier, or empty. */
  tier: string
  /** Seconds; both 0 for what has no place in time. */
  from: number
  to: number
  labeller: string
  settled?: true
} & DifferenceValue

export type DifferenceValue =
  | { part: 'labels'; value: Item[] }
  | { part: 'corrections'; value: Correction[] }
  | { part: 'peaks'; value: SkeletonPeak[] }
  | { part: 'status'; value: Status }
  | { part: 'note' | 'name'; value: string }
  | { part: 'deletion'; value: string | null }

export interface Work extends Review {
  /** By uid. The program's own tiers are left out, since each copy makes them for itself. */
  tiers: Record<string, WorkTier>
  corrections: Correction[]
  /** Those that a person has checked. */
  peaks: SkeletonPeak[]
  differences: Difference[]
}

export const NO_WORK: Work = { tiers: {}, corrections: [], peaks: [], differences: [], status: 'todo', note: '' }

/** Something that lies in time. Rows with one key are the same, whoever made them. */
export interface RowKind<Row> {
  timeOf: (row: Row) => number
  keyOf: (row: Row) => string
  /** A quicker way to compare two keys. */
  isSame?: (a: Row, b: Row) => boolean
}

export const ITEMS: RowKind<Item> = {
  timeOf: ({ start }) => start,
  keyOf: itemKey,
  isSame: (a, b) =>
    a.start === b.start && a.end === b.end && a.text === b.text && a.context === b.context && a.draft === b.draft,
}
export const CORRECTIONS: RowKind<Correction> = {
  timeOf: ({ frame }) => frame * STEP_SECONDS,
  keyOf: ({ frame, f0Hz, frameClass }) => `${frame} ${f0Hz} ${frameClass}`,
}
export const PEAKS: RowKind<SkeletonPeak> = {
  timeOf: ({ time }) => time,
  keyOf: (peak) => [peak, peak.rise, peak.fall].map(({ time, hz }) => `${time} ${hz}`).join(),
}

export function sameRows<Row>(kind: Omit<RowKind<Row>, 'timeOf'>, a: readonly Row[], b: readonly Row[]): boolean {
  const { keyOf, isSame = (x: Row, y: Row) => keyOf(x) === keyOf(y) } = kind
  return a === b || (a.length === b.length && a.every((row, at) => row === b[at] || isSame(row, b[at])))
}

export const isLabelled = ({ text }: Item): boolean => text !== ''
/** A blank interval can be cut anywhere; anything else is kept whole. */
export const isWhole = (item: Item): boolean => isLabelled(item) || item.end <= item.start
export const isProgramMade = ({ draft, by }: Item): boolean => draft === true || by === PROGRAM
export const isLearntDraft = ({ draft, by }: Item): boolean => draft === true && by === LEARNT_LABELLER

/** The same for a difference in every copy, settled or not. */
export function differenceKey(difference: Difference): string {
  const { part, tier, from, to } = difference
  const rows =
    difference.part === 'labels'
      ? difference.value.filter(isWhole).map(ITEMS.keyOf)
      : difference.part === 'corrections'
        ? difference.value.map(CORRECTIONS.keyOf)
        : difference.part === 'peaks'
          ? difference.value.map(PEAKS.keyOf)
          : difference.value
  return JSON.stringify([part, tier, from, to, rows])
}

/** The side that changed, or either if they agree; nothing if both changed, each in its own way. */
export function threeWay<Value>(
  [base, a, b]: readonly Value[],
  isSame: (one: Value, other: Value) => boolean = Object.is,
): { value: Value } | undefined {
  if (isSame(base, b) || isSame(a, b)) return { value: a }
  return isSame(base, a) ? { value: b } : undefined
}
