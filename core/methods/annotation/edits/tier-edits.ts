import { userError } from '../../../errors.ts'
import { baseNameOf } from '../consensus/versions.ts'
import { DERIVED_TIER_NAMES } from '../derived-tiers.ts'
import { freeName } from '../free-name.ts'
import { PLAINLY_NAMED, roleByName } from '../role-names.ts'
import { typeOfRole, type Item, type TierRole } from '../tier.ts'
import {
  settingsOf,
  spliced,
  type EditableTier,
  type LabelChange,
  type TierChange,
  type TierSettings,
} from './change.ts'

export type NewTier = Pick<TierSettings, 'name' | 'type'> & Partial<TierSettings> & { items?: Item[] }

type TierWithoutItems = Omit<EditableTier, 'items'>

function changed(tier: TierWithoutItems, settings: Partial<TierSettings>): TierChange {
  return { kind: 'tier', tierId: tier.id, before: settingsOf(tier), after: settingsOf({ ...tier, ...settings }) }
}

/** A role belongs to one tier, so whichever had it gives it up. */
function releaseRole(tiers: readonly TierWithoutItems[], role: TierSettings['role'] | undefined): TierChange[] {
  return role ? tiers.filter((tier) => tier.role === role).map((tier) => changed(tier, { role: null })) : []
}

/** Below the others, each with a role of its own. An interval tier given no items gets one blank interval of `seconds`. */
export function addTiers(tiers: readonly TierWithoutItems[], added: NewTier[], seconds: number): LabelChange[] {
  const firstFree = Math.max(-1, ...tiers.map(({ position }) => position)) + 1
  return added.flatMap((tier, index) => {
    const tierId = -1 - index
    const after = settingsOf({
      role: null,
      hidden: false,
      vocabulary: null,
      computedFrom: null,
      owner: null,
      apart: false,
      ...tier,
      position: firstFree + index,
    })
    const items = tier.items ?? (tier.type === 'interval' ? [{ start: 0, end: seconds, text: '' }] : [])
    return [
      ...releaseRole(tiers, after.role),
      { kind: 'tier', tierId, before: null, after },
      ...spliced({ id: tierId, items: [] }, 0, 0, items),
    ]
  })
}

export function removeTier(tier: EditableTier): LabelChange[] {
  return [
    ...spliced(tier, 0, tier.items.length, []),
    { kind: 'tier', tierId: tier.id, before: settingsOf(tier), after: null },
  ]
}

export function changeTier(
  tiers: readonly TierWithoutItems[],
  tier: TierWithoutItems,
  settings: Partial<Pick<TierSettings, 'name' | 'role' | 'hidden' | 'vocabulary' | 'apart'>>,
): LabelChange[] {
  if (Object.entries(settings).every(([key, value]) => tier[key as keyof TierSettings] === value)) return []
  const others = tiers.filter(({ id }) => id !== tier.id)
  const { name = tier.name } = settings
  // Versions and a consensus belong to a tier by their names, so they follow it.
  const following = others
    .filter((it) => name !== tier.name && it.name !== tier.name && baseNameOf(it) === tier.name)
    .map((it) => changed(it, { name: freeTierName(tiers, name + it.name.slice(tier.name.length)) }))
  const all = [...releaseRole(others, settings.role), changed(tier, settings)]
  return [...all, ...following.filter((it) => !all.some(({ tierId }) => tierId === it.tierId))]
}

/** The role of a tier that a person names plainly after one, such as `syllable`, provided that no tier has it. */
export function roleForName(
  tiers: readonly TierWithoutItems[],
  { name, type }: Pick<TierSettings, 'name' | 'type'>,
): TierRole | null {
  const { role, certainty } = roleByName(name) ?? {}
  if (!role || certainty !== PLAINLY_NAMED || (typeOfRole(role) ?? type) !== type) return null
  return tiers.some((tier) => tier.role === role) ? null : role
}

/** For a tier that the program adds, since searches and exports go by name. */
export function freeTierName(tiers: readonly Pick<TierSettings, 'name'>[], wanted: string): string {
  return freeName(wanted, (name) => tiers.some((tier) => tier.name === name))
}

/** Swaps a tier with the one above (-1) or below (1). */
export function moveTier(tiers: readonly EditableTier[], tier: EditableTier, step: 1 | -1): LabelChange[] {
  const index = tiers.findIndex(({ id }) => id === tier.id)
  if (!tiers[index + step]) return []
  const order = tiers.with(index, tiers[index + step]).with(index + step, tier)
  return order.flatMap((it, position) => (it.position === position ? [] : changed(it, { position })))
}

/** Files may bring blank or repeated names, but a person should not make one: searches and exports go by name. */
export function checkTierName(tiers: readonly TierWithoutItems[], name: string): void {
  if (name.trim() === '') throw userError('A tier needs a name.')
  if (DERIVED_TIER_NAMES.includes(name)) throw userError('"{name}" is the name of a derived tier.', { name })
  if (tiers.some((tier) => tier.name === name)) throw userError('There is a tier named "{name}" already.', { name })
}
