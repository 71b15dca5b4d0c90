import { userError } from '../../../errors.ts'
import { guessRoles } from '../../../methods/annotation/guess-roles.ts'
import type { PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import { suitsRole, type TierRole } from '../../../methods/annotation/tier.ts'
import type { ImportPlan, PlannedTier } from './import-plan.ts'

type TierTest = (tier: PlannedTier) => boolean

/** A position, alone or with the name that the tier there must have: `3`, `3:words`. */
const POSITION = /^(\d+)(?::(.*))?$/s

/** A name wins over a position, since tiers may be called 1, 2 and 3. */
function tierTestFor(wanted: string, all: PlannedTier[]): TierTest {
  const isNamed: TierTest = ({ name, nameInDialogue }) => name === wanted || nameInDialogue === wanted
  if (all.length === 0 || all.some(isNamed)) return isNamed
  const [, number, name] = POSITION.exec(wanted) ?? []
  const isPlaced: TierTest = (tier) => tier.number === Number(number) && (name === undefined || tier.name === name)
  if (all.some(isPlaced)) return isPlaced
  const names = new Set(all.map((tier) => (number ? `${tier.number}:${tier.name}` : tier.name)))
  throw userError('No label file has a tier "{tier}". The tiers are: {names}.', { tier: wanted, names: [...names] })
}

function chooseRole(tiers: PlannedTier[], isMeant: TierTest, role: TierRole | null): void {
  const meant = tiers.filter(isMeant)
  // Of namesakes, the guess has found the one whose labels suit the role.
  const chosen = role && (meant.find((tier) => tier.role === role) ?? meant.find(({ type }) => suitsRole(type, role)))
  for (const tier of meant) tier.role = null
  if (role === null || meant.length === 0) return
  if (!chosen)
    throw userError('The role {role} needs a tier of intervals, and "{name}" is not one.', {
      role,
      name: meant[0].name,
    })
  for (const tier of tiers) if (tier.role === role) tier.role = null
  chosen.role = role
}

/** @param choices each `ROLE=NAME` or `ROLE=POSITION`; they override the guesses */
export function planRoles(plan: ImportPlan, choices: string[], sets: PhoneSet[]): void {
  for (const recording of plan.recordings) {
    // A second labeller's tiers are there to be compared, and take no role unless the user gives them one.
    const tiers = recording.tiers.filter(({ apart, isNobodys }) => !apart && !isNobodys)
    guessRoles(tiers, sets).forEach((role, index) => (tiers[index].role = role ?? null))
  }
  const all = plan.recordings.flatMap(({ tiers }) => tiers)
  for (const choice of choices) {
    const role = choice.slice(0, choice.indexOf('='))
    const isMeant = tierTestFor(choice.slice(role.length + 1), all)
    for (const { tiers } of plan.recordings) chooseRole(tiers, isMeant, role === 'none' ? null : (role as TierRole))
  }
}
