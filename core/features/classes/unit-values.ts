/** What the units of an inventory can be counted against. */
import { userError } from '../../errors.ts'
import { DERIVED_TIER_NAMES } from '../../methods/annotation/derived-tiers.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import { isToneKind, tonesOfKind, UNLABELLED } from '../../methods/annotation/tone-kinds.ts'
import { itemsAt, restsOnDrafts } from '../../methods/measures/unit-context.ts'
import { LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import { isComputedUnits, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { isReviewed } from '../../project/reviewed-drafts.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { withItems, type TierHead } from '../../project/tiers.ts'
import { recordingFactor, recordingFactors } from '../../runtime/selection/attributes.ts'
import { hasLexicalTones, lexicalToneTier } from '../../runtime/selection/lexical-tones.ts'
import { labelAt, readTierCalled, tierCalled } from '../../runtime/selection/tier-items.ts'
import type { StoredUnit } from './queries/inventories.ts'

export interface UnitValues {
  values: string[]
  /** How many rest on drafts that nobody has checked. */
  unchecked: number
}

const withRole = ({ tiers }: RecordingState, wanted: TierHead['role']): TierHead | undefined =>
  tiers.find(({ role }) => role === wanted)

export const hasToneTier = (states: RecordingState[]): boolean => states.some((state) => withRole(state, 'tone'))

/** The tier whose drafts a tier's labels rest on: the program reads syllables off the phones, and phrases off the tones. */
function sourceOf(state: RecordingState, name: string): TierHead | undefined {
  const head = tierCalled(state.tiers, name)
  if (head ? isComputedUnits(head) : name === LEXICAL_TONE) return withRole(state, 'phone')
  return head ?? (isToneKind(name) || DERIVED_TIER_NAMES.includes(name) ? withRole(state, 'tone') : undefined)
}

/** @returns the test of whether what a tier says of a unit is an unchecked draft */
function draftTest(project: Project, state: RecordingState, head?: TierHead): (unit: StoredUnit) => boolean {
  if (!head?.drafts || isReviewed(project, state, head)) return () => false
  const tier = withItems(project, head)
  return (unit) => restsOnDrafts(tier, unit, itemsAt(tier, unit))
}

export function valuesAgainst(
  project: Project,
  states: RecordingState[],
  units: StoredUnit[],
  against: string,
  unitTier: string,
): UnitValues {
  const countUnchecked = (tierOf: (state: RecordingState) => TierHead | undefined): number => {
    const tests = new Map(states.map((state) => [state.recording.id, draftTest(project, state, tierOf(state))]))
    return units.filter((unit) => tests.get(unit.recordingId)?.(unit)).length
  }
  if (against === 'label')
    return { values: units.map(({ label }) => label), unchecked: countUnchecked((state) => sourceOf(state, unitTier)) }
  const phoneSets = against === LEXICAL_TONE && hasLexicalTones(project, states) ? storedPhoneSets(project) : undefined
  const tiers = new Map(
    states.map((state): [number, Tier | undefined] => [
      state.recording.id,
      readTierCalled(project, state, against) ?? (phoneSets && lexicalToneTier(project, state, phoneSets)),
    ]),
  )
  const isTier = [...tiers.values()].some(Boolean)
  const factor = recordingFactor(project, against, isTier)
  if (factor) {
    const values = new Map(states.map(({ recording }) => [recording.id, factor(recording)]))
    return { values: units.map(({ recordingId }) => values.get(recordingId) ?? ''), unchecked: 0 }
  }
  const kind = !isTier && isToneKind(against) && hasToneTier(states) ? against : undefined
  if (!isTier && !kind) {
    const names = new Set(states.flatMap((state) => state.tiers.map(({ name }) => name)))
    throw userError('There is no tier "{tier}". Choose from: {names}.', {
      tier: against,
      names: ['label', ...recordingFactors(project), ...names],
    })
  }
  const headOf = (state: RecordingState): TierHead | undefined =>
    kind ? withRole(state, 'tone') : tierCalled(state.tiers, against)
  const isOfTones = states.some((state) => headOf(state)?.role === 'tone')
  const readers = new Map(
    states.map((state) => {
      const [{ id, status }, head] = [state.recording, headOf(state)]
      const tier = kind ? head && withItems(project, head) : tiers.get(id)
      const isUnlabelled = isOfTones && status !== 'done' && !tier?.items.some(({ text }) => text)
      const valueOf = (unit: StoredUnit): string =>
        isUnlabelled ? UNLABELLED : kind ? tonesOfKind(kind, labelAt(tier, unit), head) : labelAt(tier, unit)
      return [id, valueOf]
    }),
  )
  return {
    values: units.map((unit) => readers.get(unit.recordingId)?.(unit) ?? ''),
    unchecked: countUnchecked((state) => sourceOf(state, against)),
  }
}
