import type { Item, Tier } from './tier.ts'

export const MASKED_TIER = 'masked'

/** Where the audio has noise in place of the speech that is labelled, as CSJ has over personal names. */
export function maskedStretches(tiers: readonly Tier[]): Item[] {
  const tier = tiers.find(({ name, type }) => name === MASKED_TIER && type === 'interval')
  return tier?.items.filter(({ text }) => text.trim() !== '') ?? []
}
