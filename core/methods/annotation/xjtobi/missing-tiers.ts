import type { TierSettings } from '../edits/change.ts'
import type { NewTier } from '../edits/tier-edits.ts'
import { typeOfRole, type TierRole } from '../tier.ts'
import type { Vocabulary } from '../vocabulary.ts'

/** As the Corpus of Spontaneous Japanese names and orders them. */
const NAMES = { word: 'word', phone: 'seg', break: 'break', tone: 'tone', prominence: 'prm', misc: 'misc' }

/** Those of the six X-JToBI tiers whose roles no tier has. A name that is taken gets a number. */
export function missingXJToBITiers(
  tiers: readonly Pick<TierSettings, 'name' | 'role'>[],
  vocabularies: readonly Vocabulary[],
): NewTier[] {
  return (Object.entries(NAMES) as [TierRole, string][])
    .filter(([role]) => !tiers.some((tier) => tier.role === role))
    .map(([role, usual]) => {
      let name = usual
      for (let number = 2; tiers.some((tier) => tier.name === name); number++) name = `${usual}-${number}`
      const vocabulary = vocabularies.find((it) => it.grammar === 'x-jtobi' && it.role === role)?.name ?? null
      return { name, role, type: typeOfRole(role) ?? 'point', vocabulary }
    })
}
