/** A tier of tones mixes pitch accents with the tones at phrases' edges, and one syllable may bear both: `!H* L-L%`. */
import { edgeOfTone, marksIn, type MarkTier } from './as-points.ts'

/** The group of units whose recording has no tones yet, and which are therefore not known to be unaccented. */
export const UNLABELLED = '(not labelled yet)'

export const PITCH_ACCENT = 'pitch-accent'
export const TONE_KINDS = [PITCH_ACCENT, 'edge-tones'] as const
export type ToneKind = (typeof TONE_KINDS)[number]

export const isToneKind = (name: string): name is ToneKind => TONE_KINDS.some((kind) => kind === name)

/** A starred tone, or X-JToBI's accent. */
const ACCENT = /\*|^A[x?!]*$/
/** Between an accent and a phrase accent that is written onto it, as in `H*L-L%`. */
const BEFORE_PHRASE_ACCENT = /(?<=\*(?:\+!?[HL])?)(?=!?[HL]-)/

const tonesIn = (label: string): string[] => marksIn(label).flatMap((mark) => mark.split(BEFORE_PHRASE_ACCENT))

/** Of a unit's tones, those of one kind. Marks such as `HiF0` are of neither. */
export function tonesOfKind(kind: ToneKind, label: string, tier: Partial<MarkTier> = {}): string {
  const isOfKind = (tone: string): boolean =>
    kind === PITCH_ACCENT ? ACCENT.test(tone) : !ACCENT.test(tone) && edgeOfTone(tone, tier) !== undefined
  // `L- L%` is `L-L%`, written apart.
  return tonesIn(label)
    .filter(isOfKind)
    .join(' ')
    .replace(/(?<=[HL]-) (?=[HL]%)/g, '')
}

/** Whether the label as a whole would part its unit from the others of its accent. */
export function mixesAccent(label: string): boolean {
  const tones = tonesIn(label)
  return tones.some((tone) => ACCENT.test(tone)) && !tones.every((tone) => ACCENT.test(tone))
}
