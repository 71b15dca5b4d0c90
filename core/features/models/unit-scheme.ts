/** Which tones a training takes. */
import { userErrorAt } from '../../errors.ts'
import { X_JTOBI_TONES } from '../../methods/annotation/derived-tiers.ts'
import { holdsTones, SKELETON_TIER } from '../../methods/hsmm/tier-tones.ts'
import type { UnitKind, UnitScheme } from '../../methods/hsmm/units.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { isDraftable } from './missing-requirements.ts'
import { hasTones, toneTierOf, usableRecordings } from './usable-recordings.ts'

/** The tiers worth offering. Break indices and comments are points, but no tones. */
export function toneTierNames(states: RecordingState[]): string[] {
  const tiers = states.flatMap(({ tiers }) => tiers.filter((tier) => holdsTones(tier) && tier.labelled > 0))
  const names = tiers.filter(({ role }) => role !== 'break' && role !== 'misc').map(({ name }) => name)
  return [...new Set([...names, SKELETON_TIER])]
}

/** X-JToBI where there is any or it can be drafted, else the tone tier of any scheme, else the skeleton. */
function suitedTier(project: Project, states: RecordingState[]): string | undefined {
  const tiers = states.flatMap(({ tiers }) => tiers.filter(({ role, labelled }) => role === 'tone' && labelled > 0))
  if (tiers.some(({ vocabulary }) => vocabulary === X_JTOBI_TONES)) return undefined
  const names = [...new Set(tiers.map(({ name }) => name))]
  if (names.length > 0) return names.length === 1 ? names[0] : 'tone'
  return states.some((state) => isDraftable(project, state)) ? undefined : SKELETON_TIER
}

/**
 * Phones and syllables know the tones that prosodic units would take, so that the sets can be compared. But they lose no
 * recording for it, and take no skeleton unasked, since that is read off the F0 to be predicted.
 */
function defaultTier(project: Project, states: RecordingState[], unit: UnitKind): string | undefined {
  const tier = suitedTier(project, states)
  if (unit === 'prosodic') return tier
  const isEverywhere = usableRecordings(states, { unit }).every((state) => hasTones(state, { unit, tier }))
  return tier !== SKELETON_TIER && isEverywhere ? tier : undefined
}

export function isXJToBI(states: RecordingState[], tier: string): boolean {
  const named = states.filter((state) => toneTierOf(state, tier)?.labelled)
  return named.length > 0 && named.every((state) => toneTierOf(state, tier) === toneTierOf(state, undefined))
}

export function unitSchemeOf(project: Project, states: RecordingState[], { unit, tier }: UnitScheme): UnitScheme {
  if (tier === undefined) return { unit, tier: defaultTier(project, states, unit) }
  if (tier !== SKELETON_TIER && !states.some((state) => toneTierOf(state, tier)?.labelled)) {
    const values = { tier, names: toneTierNames(states) }
    throw userErrorAt(project.path, 'these recordings have no points in a tier "{tier}". Choose from: {names}.', values)
  }
  return { unit, tier: isXJToBI(states, tier) ? undefined : tier }
}
