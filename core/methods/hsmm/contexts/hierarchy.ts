/** How the units of one level lie in those of another. Tiers need not agree exactly, so a unit's middle decides. */
import { firstReaching, middleOf, type Span } from '../../annotation/xjtobi/spans.ts'
import type { Level, Side } from './catalogue.ts'
import { field } from './label.ts'

export const NONE = -1

/** The span that holds a time, or NONE. */
export function indexHolding(spans: readonly Span[], time: number): number {
  const index = firstReaching(spans, time)
  return spans[index]?.start <= time ? index : NONE
}

/** NONE only where there are no spans. */
export function indexNearest(spans: readonly Span[], time: number): number {
  const index = firstReaching(spans, time)
  if (index === spans.length) return index - 1
  return index > 0 && time - spans[index - 1].end < spans[index].start - time ? index - 1 : index
}

interface Nesting {
  wholeOf: Int32Array
  /** For each whole, its first part and the number of them. */
  first: Int32Array
  count: Int32Array
}

export class Hierarchy {
  readonly #levels: Partial<Record<Level, readonly Span[]>>
  readonly #nestings: Partial<Record<Level, Partial<Record<Level, Nesting>>>> = {}

  /** Each level is in time order. */
  constructor(levels: Partial<Record<Level, readonly Span[]>>) {
    this.#levels = levels
  }

  spans(level: Level): readonly Span[] {
    return this.#levels[level] ?? []
  }

  #nesting(part: Level, whole: Level): Nesting {
    const ofPart = (this.#nestings[part] ??= {})
    if (ofPart[whole]) return ofPart[whole]
    const wholes = this.spans(whole)
    // All speech is in some breath group and utterance, even a phrase whose middle is a pause.
    const find = whole === 'b' || whole === 'u' ? indexNearest : indexHolding
    const wholeOf = Int32Array.from(this.spans(part), (span) => find(wholes, middleOf(span)))
    const [first, count] = [new Int32Array(wholes.length), new Int32Array(wholes.length)]
    wholeOf.forEach((holder, index) => {
      if (holder === NONE) return
      if (count[holder] === 0) first[holder] = index
      count[holder] = index - first[holder] + 1
    })
    return (ofPart[whole] = { wholeOf, first, count })
  }

  wholeOf(part: Level, whole: Level, index: number): number {
    return index === NONE ? NONE : this.#nesting(part, whole).wholeOf[index]
  }

  partsOf(whole: Level, part: Level, index: number): [first: number, pastLast: number] {
    if (index === NONE) return [0, 0]
    const { first, count } = this.#nesting(part, whole)
    return [first[index], first[index] + count[index]]
  }

  /** The unit `step` places away, or NONE where that is beyond the same `whole`. */
  neighbour(level: Level, index: number, step: number, whole: Level = 'u'): number {
    const { wholeOf } = this.#nesting(level, whole)
    return wholeOf[index + step] === wholeOf[index] ? index + step : NONE
  }

  /** The fields of a unit's position, from the front and from the back, in each of the wholes that holds it. */
  positions(part: Level, index: number, ...wholes: Level[]): string {
    let fields = ''
    for (const whole of wholes) {
      const [first, pastLast] = this.partsOf(whole, part, this.wholeOf(part, whole, index))
      if (pastLast > 0)
        fields += field(`${part}${whole}F`, index - first + 1) + field(`${part}${whole}B`, pastLast - index)
    }
    return fields
  }

  /** The fields of a unit's size, in each of the levels of parts that the recording has. */
  sizes(side: Side, whole: Level, index: number, ...parts: Level[]): string {
    let fields = ''
    for (const part of parts) {
      if (index === NONE || this.spans(part).length === 0) continue
      fields += field(`${side}${whole}N${part}`, this.#nesting(part, whole).count[index])
    }
    return fields
  }

  /** The fields that `describe` gives of a unit and of its two neighbours within the utterance. */
  withNeighbours(level: Level, index: number, describe: (side: Side, index: number) => string): string {
    const [previous, next] = [this.neighbour(level, index, -1), this.neighbour(level, index, 1)]
    return (
      describe('', index) +
      (previous === NONE ? '' : describe('L', previous)) +
      (next === NONE ? '' : describe('R', next))
    )
  }
}
