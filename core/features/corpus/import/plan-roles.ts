import { userError, UserError } from '../../../errors.ts'
import { guessRoles } from '../../../methods/annotation/guess-roles.ts'
import { guessPhoneSet, unknownPhones, type PhoneSet } from '../../../methods/annotation/syllables/phone-set.ts'
import { typeOfRole, type TierRole } from '../../../methods/annotation/tier.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { msg } from '../../../output/message.ts'
import type { ImportPlan, PlannedRecording, PlannedTier } from './import-plan.ts'

const UNKNOWN_PHONES_SHOWN = 12

function chooseRole(tiers: PlannedTier[], name: string, role: TierRole | null): void {
  const named = tiers.filter((tier) => tier.name === name)
  for (const tier of named) tier.role = null
  if (role === null || named.length === 0) return
  const wanted = typeOfRole(role)
  const chosen = named.find(({ type }) => wanted === undefined || type === wanted)
  if (!chosen)
    throw new UserError(
      wanted === 'point'
        ? msg('The role {role} needs a tier of points, and "{name}" is not one.', { role, name })
        : msg('The role {role} needs a tier of intervals, and "{name}" is not one.', { role, name }),
    )
  for (const tier of tiers) if (tier.role === role) tier.role = null
  chosen.role = role
}

/** @param choices each `ROLE=NAME`; they override the guesses */
export function planRoles(plan: ImportPlan, choices: string[], sets: PhoneSet[]): void {
  for (const recording of plan.recordings) {
    // A second labeller's tiers are there to be compared, and take no role unless the user gives them one.
    const tiers = recording.tiers.filter(({ apart }) => !apart)
    guessRoles(tiers, sets).forEach((role, index) => (tiers[index].role = role ?? null))
  }
  const names = new Set(plan.recordings.flatMap(({ tiers }) => tiers.map(({ name }) => name)))
  for (const choice of choices) {
    const role = choice.slice(0, choice.indexOf('='))
    const name = choice.slice(role.length + 1)
    if (names.size > 0 && !names.has(name)) {
      throw userError('No label file has a tier "{tier}". The tiers are: {names}.', { tier: name, names: [...names] })
    }
    for (const { tiers } of plan.recordings) chooseRole(tiers, name, role === 'none' ? null : (role as TierRole))
  }
}

function countPhones(recordings: PlannedRecording[]): Map<string, number> {
  const phoneTiers = recordings.flatMap(({ tiers }) => tiers.filter(({ role }) => role === 'phone'))
  return countsOf(phoneTiers.flatMap(({ items }) => items.map(({ text }) => text)))
}

/** One phone set for each speaker: `chosen`, or the one that their labels fit. */
export function planPhoneSets(plan: ImportPlan, sets: PhoneSet[], chosen?: PhoneSet): void {
  const withPhones = plan.recordings.filter(({ tiers }) => tiers.some(({ role }) => role === 'phone'))
  for (const [speaker, recordings] of Map.groupBy(withPhones, (recording) => recording.speaker)) {
    const counts = countPhones(recordings)
    const set = chosen ?? guessPhoneSet(counts, sets)
    for (const recording of recordings) recording.phoneSet = set
    const unknown = set ? unknownPhones(counts.keys(), set) : []
    const listed =
      unknown.slice(0, UNKNOWN_PHONES_SHOWN).join(' ') + (unknown.length > UNKNOWN_PHONES_SHOWN ? ' …' : '')
    const reason = set
      ? unknown.length > 0 &&
        msg('the phone set {name} lacks these labels of speaker {speaker}: {labels}', {
          name: set.name,
          speaker,
          labels: listed,
        })
      : msg(
          'no phone set fits the labels of speaker {speaker}, so syllables come from the signal; choose a phone set',
          { speaker },
        )
    if (reason) plan.warnings.push({ path: recordings[0].labelFiles[0].path, reason })
  }
}
