/** Tones, break indices and prominence marks may lie on intervals. The methods read them as points. */
import { perItems } from './per-items.ts'
import type { Item, Tier, TierRole } from './tier.ts'
import { withoutTrigraphs } from './trigraphs.ts'

export type MarkTier = Pick<Tier, 'type' | 'items'> & { role: TierRole | null; vocabulary?: string | null }

const INITIAL_TONE = /^%./
const FINAL_TONE = /%\)?[x?!]*$/
/** ToBI's phrase accents end their phrase, whereas X-JToBI's H- is a peak inside it. */
const PHRASE_ACCENT = /^!?[LHX]?-\??$/

/** Whether a label has a starred tone, whatever its tier is called. */
export const hasPitchAccent = (text: string): boolean => /(?<!\p{L})[HL]+\*/u.test(text)

const hasTrigraphs = perItems((items: readonly Item[]) => items.some(({ text }) => text.includes('\\')))

/** The labels in an interval of a tier of tones, breaks or prominence marks, such as `H* L-L%` on a last syllable. */
export function marksIn(text: string): string[] {
  return withoutTrigraphs(text).match(/\S+/g) ?? []
}

/** The edge of its unit at which a boundary tone stands. */
export function edgeOfTone(text: string, { vocabulary }: Partial<MarkTier>): 'start' | 'end' | undefined {
  if (INITIAL_TONE.test(text)) return 'start'
  return FINAL_TONE.test(text) || (!vocabulary?.startsWith('x-jtobi') && PHRASE_ACCENT.test(text)) ? 'end' : undefined
}

function tonesIn(interval: Item, tier: MarkTier): Item[] {
  const { start, end } = interval
  const texts = marksIn(interval.text)
  const edgeOf = (text: string): number | undefined => {
    const edge = edgeOfTone(text, tier)
    return edge && interval[edge]
  }
  // Only the outer tones go to the edges, so that the order stays. The others share the interval evenly.
  const [first, last] = [edgeOf(texts[0] ?? '') === start, edgeOf(texts.at(-1) ?? '') === end].map(Number)
  const steps = texts.length + 1 - first - last
  return texts.map((text, index) => {
    const step = index + 1 - first
    const time = step === steps ? end : start + ((end - start) * step) / steps
    return { ...interval, start: time, end: time, text }
  })
}

/**
 * The tier's labels as points, with characters for Praat's trigraphs. Of an interval, a boundary tone stands at its
 * edge, any other tone inside it, and a break index or prominence mark at its end.
 */
export function asPoints(tier: MarkTier | undefined): readonly Item[] {
  if (!tier) return []
  if (tier.type === 'point' && !hasTrigraphs(tier.items)) return tier.items
  if (tier.type === 'point') return tier.items.map((item) => ({ ...item, text: withoutTrigraphs(item.text) }))
  return tier.items.flatMap((item) =>
    tier.role === 'tone' ? tonesIn(item, tier) : marksIn(item.text).map((text) => ({ ...item, start: item.end, text })),
  )
}

export function labelledPoints(tier: MarkTier | undefined): Item[] {
  return asPoints(tier).filter(({ text }) => text.trim() !== '')
}
