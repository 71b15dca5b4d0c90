/** The places at which a passage may get labels, and which of a tier's labels stand at each. */
import { alignItems } from '../annotation/agreement/align-items.ts'
import { edgeOfTone } from '../annotation/as-points.ts'
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Item } from '../annotation/tier.ts'
import { syllableAt } from './features.ts'
import { extremeIn, middleOf, type Passage, type Span } from './passage.ts'
import { RULE_REACH_SECONDS, type Scheme } from './scheme.ts'

/** A unit, a point of the rules' draft, or a moment at which a target may stand. `text` is the label expected there. */
export interface Place extends Item {
  /** The times by which a label may be placed, the plainest first. */
  anchors: number[]
}

export const ANCHORS = 5
/** How far a labeller's target may lie from the moment that stands for it. */
const TARGET_REACH_SECONDS = 0.1
const TURN_REACH_SECONDS = 0.06
/** A point this far past a unit's end, or before its start, is still the unit's. */
const OVERSHOOT_SECONDS = { middle: 0.002, end: 0.025, start: -0.025 }

export function unitPlaces({ tiers, prosody }: Passage, { unitTier, place }: Scheme): Place[] {
  return (tiers.get(unitTier) ?? []).map(({ start, end }) => {
    const times = { middle: middleOf({ start, end }), end, start }
    const others = Object.entries(times).flatMap(([name, time]) => (name === place ? [] : time))
    const turns = ([1, -1] as const).map((sign) => extremeIn(prosody, { start, end }, sign))
    return { start, end, text: '', anchors: [times[place], ...others, ...turns] }
  })
}

export function pointPlace(passage: Passage, time: number, text: string): Place {
  const { start, end } = syllableAt(passage, time)
  const around = { start: time - TURN_REACH_SECONDS, end: time + TURN_REACH_SECONDS }
  const turns = ([1, -1] as const).map((sign) => extremeIn(passage.prosody, around, sign))
  return { start: time, end: time, text, anchors: [time, end, time - start < end - time ? start : end, ...turns] }
}

/** The labels at each place. Targets far from every place are `strays`; other labels go to the nearest. */
export function labelsAtPlaces(
  places: Place[],
  labels: Item[],
  { kind, place }: Scheme,
): { byPlace: Item[][]; strays: Item[] } {
  const byPlace = places.map((): Item[] => [])
  if (places.length === 0) return { byPlace, strays: labels }
  const nearer = (after: number, time: number): number => {
    const [earlier, later]: (Span | undefined)[] = [places[after - 1], places[after]]
    return !later || (earlier && time - earlier.end <= later.start - time) ? after - 1 : after
  }
  if (kind === 'units') {
    for (const label of labels) {
      // ToBI has accents within syllables, and boundary tones at their edges, on one tier.
      const edge = place === 'middle' && label.start === label.end ? edgeOfTone(label.text, {}) : undefined
      const time = middleOf(label) - OVERSHOOT_SECONDS[edge ?? place]
      const after = firstIndexWhere(places, ({ start }) => start >= time)
      byPlace[nearer(after, time)].push(label)
    }
    return { byPlace, strays: [] }
  }
  const strays: Item[] = []
  let after = 0
  const reach = kind === 'rules' ? RULE_REACH_SECONDS : TARGET_REACH_SECONDS
  for (const { first, second } of alignItems(places, labels, 'point', reach)) {
    if (first) after++
    if (first && second) byPlace[after - 1].push(second)
    else if (second) (kind === 'time' ? strays : byPlace[nearer(after, second.start)]).push(second)
  }
  return { byPlace, strays }
}
