/** The stretches of speech that are compared, chosen and joined. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Item } from '../annotation/tier.ts'
import { middleOf, type Span } from '../annotation/xjtobi/spans.ts'
import { STEP_SECONDS, type Track } from '../pitch/track.ts'

/** Items nearer than this have no pause between them. */
const TOUCHING_SECONDS = 0.001

/** The recording that a unit is of. */
export type Source = Pick<Track, 'f0Hz' | 'voiced'>

export interface Unit<Of extends Source = Source> extends Span {
  source: Of
  label: string
  /** The phones on either side or, without phones, the units. Blank at a pause. */
  before: string
  after: string
  /** The unit that follows without a pause. */
  next: Unit<Of> | undefined
  /** Kept by `pitchOf`. */
  pitch: UnitPitch | undefined
}

/** At evenly spaced points of a unit. */
export interface UnitPitch {
  semitones: number[]
  voiced: number[]
}

export const touches = (first: Span, second: Span): boolean => second.start - first.end < TOUCHING_SECONDS

export function nearestFrame({ voiced }: Source, time: number): number {
  return Math.max(0, Math.min(voiced.length - 1, Math.round(time / STEP_SECONDS)))
}

/** The items or units whose middles lie in a span. */
export function within<Part extends Span>(parts: readonly Part[], { start, end }: Span): Part[] {
  return parts.slice(...[start, end].map((time) => firstIndexWhere(parts, (part) => middleOf(part) >= time)))
}

/** Neither list holds pauses. */
export function unitsOf<Of extends Source>(source: Of, items: readonly Item[], phones = items): Unit<Of>[] {
  const neighbours = phones.length > 0 ? phones : items
  const units: Unit<Of>[] = []
  let place = 0
  for (const item of items) {
    const { start, end, text } = item
    while (place < neighbours.length && middleOf(neighbours[place]) < start) place++
    const before = place > 0 && touches(neighbours[place - 1], item) ? neighbours[place - 1].text : ''
    while (place < neighbours.length && middleOf(neighbours[place]) < end) place++
    const after = place < neighbours.length && touches(item, neighbours[place]) ? neighbours[place].text : ''
    const unit = { source, start, end, label: text.trim(), before, after, next: undefined, pitch: undefined }
    const last = units.at(-1)
    if (last && touches(last, unit)) last.next = unit
    units.push(unit)
  }
  return units
}
