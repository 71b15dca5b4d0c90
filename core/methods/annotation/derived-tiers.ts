/** Tiers that follow from the tones. They are worked out when wanted, and never stored or edited. */
import { asPoints } from './as-points.ts'
import type { EditableTier, TierSettings } from './edits/change.ts'
import { perItems } from './per-items.ts'
import { pauseTest } from './syllables/pauses.ts'
import type { Item } from './tier.ts'
import { accentPhrases } from './xjtobi/accent-phrases.ts'
import { prosodicUnits } from './xjtobi/prosodic-units.ts'

export const X_JTOBI_TONES = 'x-jtobi-tones'
export const DERIVED_TIER_NAMES = ['accent-phrase', 'prosodic-unit']

/** Whether it is a tier of points whose tones may be joined, split and ordered. */
export function isXJToBITones({ type, vocabulary }: Pick<TierSettings, 'type' | 'vocabulary'>): boolean {
  return type === 'point' && vocabulary === X_JTOBI_TONES
}

/** The tier that shows where the pauses are. */
export function speechTierOf<Tier extends Pick<TierSettings, 'role'>>(tiers: readonly Tier[]): Tier | undefined {
  return tiers.find(({ role }) => role === 'phone') ?? tiers.find(({ role }) => role === 'word')
}

/** The tones, and the tier that shows the pauses. */
export function derivationSources<Tier extends TierSettings>(tiers: readonly Tier[]): { tones?: Tier; speech?: Tier } {
  const tones = tiers.find(({ role }) => role === 'tone')
  return tones?.vocabulary === X_JTOBI_TONES ? { tones, speech: speechTierOf(tiers) } : {}
}

/** Undefined for a tier that nobody has labelled yet, since that says nothing about pauses. */
export function pausesIn(items?: readonly Item[]): readonly Item[] | undefined {
  return items && pausesAmong(items)
}

const pausesAmong = perItems((items: readonly Item[]) => {
  const texts = [...new Set(items.map(({ text }) => text))]
  const pauseTexts = new Set(texts.filter(pauseTest(items)))
  return pauseTexts.size < texts.length ? items.filter(({ text }) => pauseTexts.has(text)) : undefined
})

/** None without X-JToBI tones. Their ids are negative. */
export function derivedTiers(tiers: readonly EditableTier[], seconds: number): EditableTier[] {
  const { tones, speech } = derivationSources(tiers)
  const points = asPoints(tones)
  if (points.length === 0) return []
  const pauses = pausesIn(speech?.items)
  return [accentPhrases(points, pauses), prosodicUnits(points, seconds, pauses)].map((items, index) => ({
    ...{ id: -1 - index, name: DERIVED_TIER_NAMES[index], type: 'interval', position: Infinity, hidden: false },
    ...{ role: null, vocabulary: null, computedFrom: 'tones', owner: null, apart: false, items },
  }))
}
