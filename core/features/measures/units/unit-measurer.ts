/** The acoustic side of a recording's tokens. */
import type { Item } from '../../../methods/annotation/tier.ts'
import { partOf, type PartEvidence, type UnitPart } from '../../../methods/annotation/unit-parts.ts'
import { spanAt, type Span } from '../../../methods/annotation/xjtobi/spans.ts'
import { frameAround, measurePart, measurePoint, sharesOf, unmeasured } from '../../../methods/measures/unit-pitch.ts'
import { STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { meets, widened } from '../../../methods/turns/time-sets.ts'
import type { Token } from './token.ts'

export interface Signal {
  track: Track
  contour: Float32Array
  phones: PartEvidence['phones']
  /** Where another speaker talks on the same channel. */
  overlap: Span[]
}

export type Acoustics = Pick<Token, 'shares' | 'part' | 'span' | 'partShares' | 'pitch'>

const UNTRIMMED: Partial<Record<UnitPart, UnitPart>> = { voiced: 'whole', 'voiced-rhyme': 'rhyme' }

export class UnitMeasurer {
  readonly #signal: Signal
  readonly #overlap: Span[]

  constructor(signal: Signal) {
    this.#signal = signal
    // A syllable from the signal that is cut short by an overlap ends just at its edge.
    this.#overlap = widened(signal.overlap, STEP_SECONDS)
  }

  /** Unless a part is asked for, a unit without a rhyme, as a consonant is, gives its voiced part. */
  interval(unit: Span, asked: UnitPart | undefined): Acoustics {
    const { track, contour, phones } = this.#signal
    const rhyme = asked === undefined && phones ? partOf(unit, 'rhyme', this.#signal) : undefined
    const part = asked ?? (rhyme ? 'voiced-rhyme' : 'voiced')
    if (meets(this.#overlap, unit)) return { part, pitch: unmeasured('overlap') }
    const untrimmed = rhyme ?? partOf(unit, UNTRIMMED[part] ?? part, this.#signal)
    const span = untrimmed && UNTRIMMED[part] ? partOf(untrimmed, 'voiced', this.#signal) : untrimmed
    const partShares = untrimmed && sharesOf(track, untrimmed)
    // Without voicing there is still an intensity.
    const measured = span ?? untrimmed
    const pitch = measured ? measurePart(track, contour, measured, partShares?.voiced ?? 0) : unmeasured('unvoiced')
    return { shares: sharesOf(track, unit), part, span, partShares, pitch }
  }

  point(time: number): Acoustics {
    const { track, contour } = this.#signal
    if (meets(this.#overlap, frameAround(time))) return { pitch: unmeasured('overlap') }
    return { shares: sharesOf(track, frameAround(time)), span: spanAt(time), pitch: measurePoint(track, contour, time) }
  }

  /** For the step to a later point. */
  trustedHertz({ start }: Item): number {
    const { flag, meanHz } = this.point(start).pitch
    return flag ? NaN : meanHz
  }

  /** Only where phones say so. */
  vowelStart(syllable: Span): number | undefined {
    return this.#signal.phones && partOf(syllable, 'vowel', this.#signal)?.start
  }
}
