/** Synthetic labels and features for the tests of timing prediction. */
import { X_JTOBI_TONES } from '../../../annotation/derived-tiers.ts'
import { typeOfRole, type Item, type TierRole } from '../../../annotation/tier.ts'
import type { RecordingLabels } from '../../units.ts'
import { FEATURES, type PhraseFeatures } from '../phrase-features.ts'

/** All that are not given are 0. */
export function featuresWith(given: Partial<PhraseFeatures>): PhraseFeatures {
  return Object.fromEntries(FEATURES.map((name) => [name, given[name] ?? 0])) as PhraseFeatures
}

export function labelsOf(tiers: Partial<Record<TierRole, Item[]>>, seconds: number): RecordingLabels {
  return {
    seconds,
    tiers: (Object.entries(tiers) as [TierRole, Item[]][]).map(([role, items], position) => ({
      ...{ id: position + 1, name: role, role, type: typeOfRole(role) ?? 'interval', position, hidden: false },
      ...{ vocabulary: role === 'tone' ? X_JTOBI_TONES : null, computedFrom: null, items },
    })),
  }
}
