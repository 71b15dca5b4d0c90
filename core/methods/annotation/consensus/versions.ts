/** The labellers' versions of a tier, such as `tone` and `tone (second)`, and their consensus. */
import type { TierSettings } from '../edits/change.ts'
import { freeName } from '../free-name.ts'
import { PLAINLY_NAMED, roleByName } from '../role-names.ts'
import { suitsRole, type TierRole } from '../tier.ts'

/** In place of a labeller's name, the owner of a consensus tier and of the tier of its decisions. */
export const CONSENSUS = 'consensus'
export const DECISIONS = 'decisions'
/** In place of a labeller's name, for a tier that came with the corpus. */
const ORIGINAL = 'original'

type Named = Pick<TierSettings, 'name' | 'owner' | 'apart'>

export const versionName = (base: string, owner: string): string => `${base} (${owner})`
export const labellerOf = ({ owner }: Pick<TierSettings, 'owner'>): string => owner ?? ORIGINAL

export const isDecisions = ({ name, owner }: Named): boolean =>
  owner === CONSENSUS && name.endsWith(versionName('', DECISIONS))

/** The name of the tier that this is a version of. */
export function baseNameOf(tier: Named): string {
  const ending = versionName('', isDecisions(tier) ? DECISIONS : labellerOf(tier))
  return tier.apart && tier.name.endsWith(ending) ? tier.name.slice(0, -ending.length) : tier.name
}

export interface Family<Tier> {
  name: string
  /** The tier of that very name, which methods read while there is no consensus. */
  main?: Tier
  role: TierRole | null
  /** The labellers' tiers, the main one first. One that the program computed is nobody's version. */
  versions: Tier[]
  consensus?: Tier
  decisions?: Tier
}

/** Of one recording's tiers, those that have two or more versions, or a consensus. */
export function familiesOf<Tier extends TierSettings>(tiers: readonly Tier[]): Family<Tier>[] {
  if (!tiers.some(({ apart }) => apart)) return []
  return [...Map.groupBy(tiers, baseNameOf)].flatMap(([name, members]) => {
    const decisions = members.find(isDecisions)
    const consensus = members.find((tier) => tier.owner === CONSENSUS && tier.name === versionName(name, CONSENSUS))
    const main = members.find((tier) => tier.name === name)
    const others = members.filter((tier) => tier.name !== name && tier.owner !== CONSENSUS)
    const { type } = consensus ?? others.at(0) ?? members[0]
    const all = [...(main ? [main] : []), ...others]
    const versions = all.filter((tier) => tier.type === type && (tier.apart || tier.computedFrom === null))
    if (versions.length < 2 && !consensus) return []
    const named = main && !main.apart ? undefined : roleByName(name)
    const isFree = named?.certainty === PLAINLY_NAMED && !tiers.some(({ role }) => role === named.role)
    const role = all.find((tier) => tier.role)?.role ?? (isFree ? named.role : null)
    return { name, main, role: role && suitsRole(type, role) ? role : null, versions, consensus, decisions }
  })
}

/**
 * The tiers as methods and exports read them. A consensus has the name, role and place of the tier that it settles,
 * which in turn is named after its labeller like the other versions. Ids stay, and nothing is stored in this form.
 */
export function tiersInUse<Tier extends TierSettings>(tiers: Tier[]): Tier[] {
  if (!tiers.some(({ owner }) => owner === CONSENSUS)) return tiers
  const used = new Map(tiers.filter((tier) => !isDecisions(tier)).map((tier) => [tier, tier]))
  for (const { name, main, role, versions, consensus } of familiesOf(tiers)) {
    if (!consensus) continue
    for (const version of versions) used.set(version, { ...version, role: null })
    const { position, hidden } = main ?? consensus
    const vocabulary = main?.type === consensus.type ? main.vocabulary : consensus.vocabulary
    used.set(consensus, { ...consensus, name, role, position, hidden, vocabulary, apart: false })
    if (!main) continue
    const ownName = freeName(versionName(name, labellerOf(main)), (it) => tiers.some((tier) => tier.name === it))
    used.set(main, { ...main, name: ownName, role: null, position: consensus.position, apart: true })
  }
  return [...used.values()].sort((a, b) => a.position - b.position)
}
