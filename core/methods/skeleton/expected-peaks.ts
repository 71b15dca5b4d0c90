import { asPoints } from '../annotation/as-points.ts'
import type { EditableTier } from '../annotation/edits/change.ts'
import type { Item } from '../annotation/tier.ts'
import { frameSpan, STEP_SECONDS, type Track } from '../pitch/track.ts'

/** X-JToBI's high tones and accent, and ToBI's H*, L+H*, H- and H%. `HL%` ends low; its peak has a label of its own. */
const HIGH_TONE = /^(?:A|pH|FH|(?:H?L)?H%|(?:L\*?\+)?!?H(?:\*|-|\*?\+L\*?)?|[LH]-H%)[x?!]*$/
const TONE_DIGIT = /^\D+([1-5])$/

/** The parts of a syllable's voiced frames that hold the peaks of Mandarin's tones 55, 35, 214 and 51. */
const PEAK_PARTS: Record<string, [from: number, to: number]> = { 1: [0, 1], 2: [0.6, 1], 4: [0, 0.5] }

function lexicalPeak({ start, end, text }: Item, { f0Hz, voiced }: Pick<Track, 'f0Hz' | 'voiced'>): number[] {
  const part = PEAK_PARTS[TONE_DIGIT.exec(text.trim())?.[1] ?? ''] as [number, number] | undefined
  const [first, pastLast] = frameSpan(start, end, voiced.length)
  const frames = Array.from({ length: pastLast - first }, (_, index) => first + index).filter((frame) => voiced[frame])
  const within = part ? frames.slice(Math.floor(part[0] * frames.length), Math.ceil(part[1] * frames.length)) : []
  return within.length > 0
    ? [STEP_SECONDS * within.reduce((best, frame) => (f0Hz[frame] > f0Hz[best] ? frame : best))]
    : []
}

/**
 * Where the labels lead one to expect a peak: at the high tones of a tone tier and, under the pinyin phone set, in the
 * phones or syllables that carry a tone's digit. In other sets a digit may mark stress.
 */
export function expectedPeaks(
  tiers: readonly Pick<EditableTier, 'role' | 'items' | 'type'>[],
  track: Pick<Track, 'f0Hz' | 'voiced'>,
  phoneSetName?: string,
): number[] {
  const itemsOf = (wanted: string): Item[] => tiers.find(({ role }) => role === wanted)?.items ?? []
  const highs = asPoints(tiers.find(({ role }) => role === 'tone')).flatMap(({ start, text }) =>
    HIGH_TONE.test(text.trim()) ? start : [],
  )
  const toned = ['phone', 'syllable'].map((role) => (phoneSetName === 'pinyin' ? itemsOf(role) : []))
  const lexical = toned
    .map((items) => items.flatMap((item) => lexicalPeak(item, track)))
    .find((times) => times.length > 0)
  return [...highs, ...(lexical ?? [])].sort((a, b) => a - b)
}
