/** Tiers that follow from the tones. They are worked out when wanted, and never stored or edited. */
import type { EditableTier, TierSettings } from './edits/change.ts'
import { isPauseLabel } from './syllables/pauses.ts'
import type { Item } from './tier.ts'
import { accentPhrases } from './xjtobi/accent-phrases.ts'
import { prosodicUnits } from './xjtobi/prosodic-units.ts'

export const X_JTOBI_TONES = 'x-jtobi-tones'
export const DERIVED_TIER_NAMES = ['accent-phrase', 'prosodic-unit']

export function isXJToBITones({ type, vocabulary }: Pick<TierSettings, 'type' | 'vocabulary'>): boolean {
  return type === 'point' && vocabulary === X_JTOBI_TONES
}

/** The tones, and the tier that shows the pauses. */
export function derivationSources<Tier extends TierSettings>(tiers: readonly Tier[]): { tones?: Tier; speech?: Tier } {
  const withRole = (wanted: string): Tier | undefined => tiers.find(({ role }) => role === wanted)
  const tones = withRole('tone')
  return tones && isXJToBITones(tones) ? { tones, speech: withRole('phone') ?? withRole('word') } : {}
}

/** Undefined for a tier that nobody has labelled yet, since that says nothing about pauses. */
function pausesIn(items: readonly Item[]): Item[] | undefined {
  const texts = [...new Set(items.map(({ text }) => text))]
  const pauseTexts = new Set(texts.filter(isPauseLabel))
  return pauseTexts.size < texts.length ? items.filter(({ text }) => pauseTexts.has(text)) : undefined
}

/** None without X-JToBI tones. Their ids are negative. */
export function derivedTiers(tiers: readonly EditableTier[], seconds: number): EditableTier[] {
  const { tones, speech } = derivationSources(tiers)
  if (!tones || tones.items.length === 0) return []
  const pauses = speech && pausesIn(speech.items)
  return [accentPhrases(tones.items), prosodicUnits(tones.items, seconds, pauses)].map((items, index) => ({
    ...{ id: -1 - index, name: DERIVED_TIER_NAMES[index], type: 'interval', position: Infinity, hidden: false },
    ...{ role: null, vocabulary: null, computedFrom: 'tones', owner: null, apart: false, items },
  }))
}
