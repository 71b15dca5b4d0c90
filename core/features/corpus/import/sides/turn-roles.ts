import { fullestTier } from '../../../../methods/turns/speakers-by-name.ts'
import { SPEECH_ROLES } from '../../../../methods/turns/turns.ts'
import type { ImportPlan } from '../import-plan.ts'

/** A new side needs a tier whose role tells when it speaks. Where none has such a role, the likeliest gets `turn`. */
export function planTurnRoles({ recordings }: ImportPlan): void {
  for (const { side, tiers } of recordings) {
    if (!side?.newcomer) continue
    const own = tiers.filter(({ apart, isNobodys }) => !apart && !isNobodys)
    if (fullestTier(own.filter(({ role }) => role && SPEECH_ROLES.includes(role)))) continue
    const likeliest = fullestTier(own.filter(({ role }) => role === null)) ?? fullestTier(own)
    for (const tier of own)
      if (likeliest && (tier === likeliest || tier.role === 'turn')) tier.role = tier === likeliest ? 'turn' : null
  }
}
