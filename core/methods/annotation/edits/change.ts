/** An edit is a list of changes. Each holds both its sides, so that it can be checked before it is made, and undone. */
import type { SkeletonPeak } from '../../skeleton/skeleton.ts'
import { firstIndexWhere } from '../find-items.ts'
import type { Item, TierRole, TierType } from '../tier.ts'

export interface TierSettings {
  name: string
  type: TierType
  role: TierRole | null
  /** Tiers are shown in rising order of this. */
  position: number
  hidden: boolean
  /** The name of the vocabulary that gives its palette and its checks. */
  vocabulary: string | null
  /** Names the inputs of a tier that the program made, and may make again. Null for a person's tier. */
  computedFrom: string | null
  /** The labeller whose tier it is. Null for one that came with the corpus, or is the program's. */
  owner: string | null
  /** A second labeller's version, which edits to other owners' tiers leave alone. */
  apart: boolean
}

export interface EditableTier extends TierSettings {
  id: number
  items: Item[]
}

/** Replaces all the items whose start lies from `from` to `to`, inclusive. */
export interface ItemsChange {
  kind: 'items'
  tierId: number
  from: number
  to: number
  before: Item[]
  after: Item[]
}

/** Null stands for no tier. A tier is empty when it comes or goes; a new one has a negative id until it is stored. */
export interface TierChange {
  kind: 'tier'
  tierId: number
  before: TierSettings | null
  after: TierSettings | null
}

/** Replaces all the peaks of the skeleton whose time lies from `from` to `to`, inclusive. No two share a time. */
export interface PeaksChange {
  kind: 'peaks'
  from: number
  to: number
  before: SkeletonPeak[]
  after: SkeletonPeak[]
}

export type LabelChange = ItemsChange | TierChange | PeaksChange

export function inverted<Change extends { before: unknown; after: unknown }>(changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, before: change.after, after: change.before })).reverse()
}

export function settingsOf({
  name,
  type,
  role,
  position,
  hidden,
  vocabulary,
  computedFrom,
  owner,
  apart,
}: TierSettings): TierSettings {
  return { name, type, role, position, hidden, vocabulary, computedFrom, owner, apart }
}

export function sameItems(a: readonly Item[], b: readonly Item[]): boolean {
  const fields = ['start', 'end', 'text', 'context', 'draft'] as const
  return a.length === b.length && a.every((item, index) => fields.every((field) => item[field] === b[index][field]))
}

/** Equal for the items that `sameItems` takes for the same. */
export function itemKey({ start, end, text, context, draft }: Item): string {
  return `${start} ${end} ${draft} ${context} ${text}`
}

function indexRange(items: readonly Item[], from: number, to: number): [number, number] {
  return [firstIndexWhere(items, ({ start }) => start >= from), firstIndexWhere(items, ({ start }) => start > to)]
}

/** The change that puts `added` in place of `count` items from `index`; none if that changes nothing. */
export function spliced(
  tier: Pick<EditableTier, 'id' | 'items'>,
  index: number,
  count: number,
  added: Item[],
): ItemsChange[] {
  const starts = [...tier.items.slice(index, index + count), ...added].map(({ start }) => start)
  if (starts.length === 0) return []
  const [from, to] = [Math.min, Math.max].map((pick) => starts.reduce((a, b) => pick(a, b)))
  const [first, pastLast] = indexRange(tier.items, from, to)
  const before = tier.items.slice(first, pastLast)
  const [earlier, later] = [
    tier.items.slice(first, Math.min(index, pastLast)),
    tier.items.slice(Math.max(first, index + count), pastLast),
  ]
  const after = [...earlier, ...added, ...later].sort((a, b) => a.start - b.start)
  return sameItems(before, after) ? [] : [{ kind: 'items', tierId: tier.id, from, to, before, after }]
}

/** Replaces only the stretch that differs, since the history keeps both sides. */
export function narrowly(tier: EditableTier, items: Item[]): LabelChange[] {
  const isSameAt = (index: number): boolean =>
    sameItems(tier.items.slice(index, index + 1 || undefined), items.slice(index, index + 1 || undefined))
  const shorter = Math.min(tier.items.length, items.length)
  let [head, tail] = [0, 0]
  while (head < shorter && isSameAt(head)) head++
  while (head + tail < shorter && isSameAt(-1 - tail)) tail++
  return spliced(tier, head, tier.items.length - head - tail, items.slice(head, items.length - tail))
}

/** The tiers after the changes. Nothing given is altered, and a tier that is not touched is the same object. */
export function withChanges(tiers: readonly EditableTier[], changes: readonly LabelChange[]): EditableTier[] {
  let result = [...tiers]
  for (const change of changes) {
    if (change.kind === 'peaks') continue
    const tier = result.find(({ id }) => id === change.tierId)
    const items = tier?.items ?? []
    result = result.filter((it) => it !== tier)
    if (change.kind === 'tier' && change.after) result.push({ ...change.after, id: change.tierId, items })
    if (change.kind === 'items' && tier) {
      const [first, pastLast] = indexRange(items, change.from, change.to)
      result.push({ ...tier, items: items.slice(0, first).concat(change.after, items.slice(pastLast)) })
    }
  }
  return result.sort((a, b) => a.position - b.position || a.id - b.id)
}
