/** Gathers a tone tier into phrases, however ill formed. The checks and both derived tiers rest on this one reading. */
import { perItems } from '../per-items.ts'
import type { Item } from '../tier.ts'
import { inNetworkOrder } from './simultaneous.ts'
import { firstReaching, mergeSpans, type Span } from './spans.ts'
import { standardSpellings } from './spellings.ts'
import { MOVEMENT_TONES, type MovementTone, parseTone, type ToneBase } from './tones.ts'

/** Points this close are at one time: a TextGrid parts such points by a nanosecond. */
export const SAME_TIME_SECONDS = 1e-6

/** A phrase whose %L is left out has its first tone at most so long after the last phrase, where the labels show no pause. */
const LONGEST_RISE_SECONDS = 1.5
/** Where no labels show the pauses, a longer stretch is taken to hold one. */
const LONGEST_UNSEEN_RISE_SECONDS = 0.6
/** Aligners leave slivers of silence between words. */
const SHORTEST_PAUSE_SECONDS = 0.02

export interface TonePoint {
  time: number
  base: ToneBase
}

export interface ToneGroup {
  /** A fragment lacks its %L, its final boundary tone or both. */
  kind: 'phrase' | 'fragment' | 'filler'
  /** At least one. */
  tones: TonePoint[]
  start: number
  end: number
  hasStart: boolean
  hasEnd: boolean
  movement: MovementTone | undefined
}

export interface Phrasing {
  /** In time order. A filler that interrupts a phrase is not among them. */
  groups: ToneGroup[]
  fillers: TonePoint[]
  /** Times of the points that hold no tone. */
  unreadable: number[]
}

const MOVEMENTS = new Set<ToneBase>(MOVEMENT_TONES)
const isMovement = (base: ToneBase): base is MovementTone => MOVEMENTS.has(base)
const isFiller = (base: ToneBase): boolean => base === 'FL' || base === 'FH'
const isFinal = (base: ToneBase): boolean => base === 'L%' || base === '(H%)' || isMovement(base)

function basesOf(text: string): ToneBase[] {
  const tones = standardSpellings(text, 'tone').map(parseTone)
  return tones.every((tone) => tone !== undefined) ? tones.map(({ base }) => base) : []
}

function orderSimultaneous(tones: TonePoint[]): void {
  for (let first = 0, pastLast = 1; first < tones.length; first = pastLast++) {
    while (pastLast < tones.length && tones[pastLast].time - tones[pastLast - 1].time <= SAME_TIME_SECONDS) pastLast++
    if (pastLast - first < 2) continue
    const bases = inNetworkOrder(tones.slice(first, pastLast), ({ base }) => base).map(({ base }) => base)
    bases.forEach((base, index) => (tones[first + index].base = base))
  }
}

function readTones(items: readonly Item[]): { tones: TonePoint[]; unreadable: number[] } {
  const tones: TonePoint[] = []
  const unreadable: number[] = []
  const known = new Map<string, ToneBase[]>()
  for (const { start: time, text } of items) {
    let bases = known.get(text)
    if (!bases) known.set(text, (bases = basesOf(text)))
    if (bases.length === 0) unreadable.push(time)
    for (const base of bases) tones.push({ time, base })
  }
  orderSimultaneous(tones)
  return { tones, unreadable }
}

function continues(group: ToneGroup, base: ToneBase, acrossFiller: boolean): boolean {
  if (base === '%L' || (base === '>' && acrossFiller)) return false
  return !group.hasEnd || !(base === 'H-' || base === 'A' || base === 'L%')
}

function groupFrom(tone: TonePoint): ToneGroup {
  const { time, base } = tone
  const kind = isFiller(base) ? 'filler' : 'fragment'
  const hasStart = base === '%L'
  return { kind, tones: [], start: time, end: time, hasStart, hasEnd: false, movement: undefined }
}

function extend(group: ToneGroup, tone: TonePoint): ToneGroup {
  group.tones.push(tone)
  group.end = tone.time
  if (isMovement(tone.base)) group.movement = tone.base
  if (isFinal(tone.base)) group.hasEnd = true
  if (group.hasStart && group.hasEnd) group.kind = 'phrase'
  return group
}

/** Simplified X-JToBI writes %L only after a pause. Elsewhere the last phrase's final tone starts the next as well. */
function startsAtEndOf(before: ToneGroup, { time, base }: TonePoint, pauses: readonly Span[]): boolean {
  const isInMovement = /^p[HL]$/.test(before.tones[before.tones.length - 1].base)
  if (!before.hasEnd || isInMovement || (base !== 'H-' && base !== 'A')) return false
  if (time - before.end > (pauses.length > 0 ? LONGEST_RISE_SECONDS : LONGEST_UNSEEN_RISE_SECONDS)) return false
  const pause = pauses.at(firstReaching(pauses, before.end + SAME_TIME_SECONDS))
  return !pause || pause.start >= time
}

function readPhrasing(items: readonly Item[], silences: readonly Span[]): Phrasing {
  const pauses = mergeSpans(silences).filter(({ start, end }) => end - start >= SHORTEST_PAUSE_SECONDS)
  const { tones, unreadable } = readTones(items)
  const groups: ToneGroup[] = []
  const fillers: TonePoint[] = []
  let placedFillers = 0
  const placeFillers = (): void => {
    for (; placedFillers < fillers.length; placedFillers++) {
      groups.push(extend(groupFrom(fillers[placedFillers]), fillers[placedFillers]))
    }
  }

  let group: ToneGroup | undefined
  tones.forEach((tone, index) => {
    if (isFiller(tone.base)) return void fillers.push(tone)
    // The notional (H%) has work to do only where it ends a phrase that is still open.
    if (tone.base === '(H%)' && tones[index + 1]?.base === '%L' && (group?.hasEnd ?? true)) return
    if (group && continues(group, tone.base, placedFillers < fillers.length)) placedFillers = fillers.length
    else {
      placeFillers()
      const before = groups.at(-1)
      const start: TonePoint | undefined =
        before && startsAtEndOf(before, tone, pauses) ? { time: before.end, base: '%L' } : undefined
      groups.push((group = start ? extend(groupFrom(start), start) : groupFrom(tone)))
    }
    extend(group, tone)
  })
  placeFillers()
  return { groups, fillers, unreadable }
}

const NO_SILENCES: readonly Span[] = []
const phrasings = perItems((items: readonly Item[]) =>
  perItems((silences: readonly Span[]) => readPhrasing(items, silences)),
)

/** The result is shared: do not change it. @param silences the pauses, as far as the labels show them */
export function phrasingOf(items: readonly Item[], silences = NO_SILENCES): Phrasing {
  return phrasings(items)(silences.length > 0 ? silences : NO_SILENCES)
}
