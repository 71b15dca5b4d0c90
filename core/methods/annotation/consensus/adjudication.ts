/**
 * A consensus begins as a copy of the first labeller's tier, so it is a whole labelling at every moment. Which spots are
 * open is never stored: a decision records what the versions said, and so lapses when one of them changes there.
 */
import { isWithin } from '../agreement/coverage.ts'
import { isXJToBITones } from '../derived-tiers.ts'
import { narrowly, withChanges, type EditableTier, type LabelChange } from '../edits/change.ts'
import { touched } from '../edits/item-edits.ts'
import { addTiers } from '../edits/tier-edits.ts'
import { firstIndexWhere } from '../find-items.ts'
import { ALIGNER } from '../origin.ts'
import type { Item } from '../tier.ts'
import { orderedTones } from '../xjtobi/place-movement.ts'
import { areAlike, spotsOf, wordingOf, type Spot, type Version } from './spots.ts'
import { CONSENSUS, DECISIONS, versionName, type Family } from './versions.ts'

/** Files round their times. */
const SAME_SECONDS = 1e-4

/** Its versions are those that their labellers have worked on, and there is at least one. */
export interface Adjudication extends Pick<Family<EditableTier>, 'name' | 'consensus' | 'decisions'> {
  versions: (EditableTier & Version)[]
}

const givenAt = ({ versions }: Spot): Item[][] => versions.filter((items) => items !== null)

/** The text of a decision. It names no labeller, so that it holds in every copy of the project. */
function choicesAt(spot: Spot): string {
  return [...new Set(givenAt(spot).map((items) => wordingOf(items) || '∅'))].sort().join(' | ')
}

function isDecided(spot: Spot, decisions: readonly Item[]): boolean {
  const [first, pastLast] = [spot.start - SAME_SECONDS, spot.start + SAME_SECONDS].map((time) =>
    firstIndexWhere(decisions, ({ start }) => start > time),
  )
  return decisions.slice(first, pastLast).some(({ text }) => text === choicesAt(spot))
}

const isOpen = (spot: Spot, { decisions }: Adjudication): boolean =>
  !givenAt(spot).every((items, _, all) => areAlike(items, spot.held.items) && areAlike(items, all[0])) &&
  !isDecided(spot, decisions?.items ?? [])

/** Where the versions differ from each other or from the consensus, and nobody has decided. */
export function openSpots(adjudication: Adjudication): Spot[] {
  const { versions, consensus = versions[0] } = adjudication
  return spotsOf(versions, consensus).filter((spot) => isOpen(spot, adjudication))
}

/** What more than half of the labellers have at a spot, or all of them. */
export function sharedChoice(spot: Spot, by: 'majority' | 'all'): Item[] | undefined {
  const given = givenAt(spot)
  const least = by === 'all' ? given.length : Math.floor(given.length / 2) + 1
  return given.find((items) => given.filter((other) => areAlike(items, other)).length >= least)
}

/** A label of the adjudicator's own, where the consensus or else a labeller has theirs. */
export function newChoice(spot: Spot, text: string, { type }: Pick<EditableTier, 'type'>): Item[] {
  if (type === 'interval') return [{ ...spot.held.span, text }]
  const { start } = [...spot.held.items, ...givenAt(spot).flat()][0]
  return text.trim() === '' ? [] : [{ start, end: start, text }]
}

/** The chosen intervals fitted between the consensus's own boundaries, with what is left of those that they cut. */
function fitted({ held: { index, count, span } }: Spot, chosen: Item[], consensus: readonly Item[]): Item[] {
  const inside = chosen.filter(({ start, end }) => start < span.end && end > span.start)
  const middle = (inside.length > 0 ? inside : [{ ...span, text: '' }]).map((item, at, all) => ({
    ...item,
    start: at === 0 ? span.start : item.start,
    end: at === all.length - 1 ? span.end : item.end,
  }))
  const held = consensus.slice(index, index + count)
  const before = held.filter(({ start }) => start < span.start).map((item) => ({ ...item, end: span.start }))
  const after = held.filter(({ end }) => end > span.end).map((item) => ({ ...item, start: span.end }))
  return [...before, ...middle, ...after]
}

export interface Decision {
  spot: Spot
  /** What the consensus is to have there. Without it, the consensus stays as it is. */
  chosen?: Item[]
}

function decidedItems(tier: EditableTier, decisions: Decision[]): Item[] {
  const taken = decisions.flatMap(({ spot, chosen }) =>
    chosen ? { spot, items: chosen.map((it) => touched(it)) } : [],
  )
  if (tier.type === 'point') {
    const gone = new Set(taken.flatMap(({ spot }) => spot.held.items))
    const added = taken.flatMap(({ items }) => items)
    const times = new Set(added.map(({ start }) => start))
    const points = [...tier.items.filter((it) => !gone.has(it)), ...added].sort((a, b) => a.start - b.start)
    const order = (own: Item[]): Item[] => (isXJToBITones(tier) && times.has(own[0].start) ? orderedTones(own) : own)
    return [...Map.groupBy(points, ({ start }) => start).values()].flatMap(order)
  }
  // From the end, so that the earlier spots' indices hold.
  const items = [...tier.items]
  for (const { spot, items: chosen } of taken.toSorted((a, b) => b.spot.start - a.spot.start))
    items.splice(spot.held.index, spot.held.count, ...fitted(spot, chosen, items))
  return items
}

/** Drafts that all the labellers have, or that were kept, are checked. Aligned words are not: each was handed them. */
function withAgreedDrafts(items: Item[], adjudication: Adjudication, decisions: Decision[]): Item[] {
  const { versions } = adjudication
  const isCandidate = (item: Item): boolean => item.draft === true && item.by !== ALIGNER
  if (versions.length < 2 || !items.some(isCandidate)) return items
  const heldAt = (spots: Spot[]): Set<Item> => new Set(spots.flatMap(({ held }) => held.items))
  const disputed = heldAt(openSpots(adjudication)).difference(heldAt(decisions.map(({ spot }) => spot)))
  const unworked = versions.flatMap((it) => it.unworked)
  return items.map((it) => (isCandidate(it) && !disputed.has(it) && !isWithin(it, unworked, 0) ? touched(it) : it))
}

const recordOf = (spot: Spot): Item => ({ start: spot.start, end: spot.start, text: choicesAt(spot) })

/**
 * The changes that settle spots. They add the consensus and the tier of decisions where those are missing, and never
 * touch a version.
 * @param tiers all those of the recording
 */
export function settle(
  tiers: readonly Omit<EditableTier, 'items'>[],
  adjudication: Adjudication,
  decisions: Decision[],
): LabelChange[] {
  const { name, versions, consensus, decisions: record } = adjudication
  const items = withAgreedDrafts(decidedItems(consensus ?? versions[0], decisions), adjudication, decisions)
  const records = [...(record?.items ?? []), ...decisions.map(({ spot }) => recordOf(spot))]
  records.sort((a, b) => a.start - b.start)
  const { type, vocabulary } = versions[0]
  const own = { owner: CONSENSUS, apart: true }
  const missing = [
    consensus ? [] : { name: versionName(name, CONSENSUS), type, vocabulary, items, ...own },
    record ? [] : { name: versionName(name, DECISIONS), type: 'point' as const, hidden: true, items: records, ...own },
  ]
  return [
    ...(consensus ? narrowly(consensus, items) : []),
    ...(record ? narrowly(record, records) : []),
    ...addTiers(tiers, missing.flat(), 0),
  ]
}

/** The open spots at which the consensus is no longer as it was before `inverse` took an edit back. */
export function editedSpots(adjudication: Adjudication, inverse: LabelChange[]): Spot[] {
  const { versions, consensus } = adjudication
  if (!consensus) return []
  const stateOf = ({ start, end, held }: Spot): string =>
    JSON.stringify([start, end, held.items.map((item) => [item.start, item.end, item.text])])
  const before = new Set(spotsOf(versions, withChanges([consensus], inverse)[0]).map(stateOf))
  return openSpots(adjudication).filter((spot) => !before.has(stateOf(spot)))
}
