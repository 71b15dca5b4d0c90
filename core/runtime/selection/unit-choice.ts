import { createHash } from 'node:crypto'
import { z } from 'zod'
import { DERIVED_TIER_NAMES } from '../../methods/annotation/derived-tiers.ts'
import type { UnitChoice } from '../../methods/classes/corpus-units.ts'
import { NORMALISATIONS } from '../../methods/classes/inventory.ts'
import type { RecordingChoice } from '../../methods/hsmm/describe/model-run.ts'
import type { TierHead } from '../../project/tiers.ts'
import { nameField } from '../call.ts'
import type { RecordingState } from '../../project/analysis-state.ts'

export const unitFields = {
  tier: z.string().default('syllable').describe('the interval tier whose items are classified, by name or role'),
  speaker: z.array(nameField).default([]).describe('only this speaker; may be repeated'),
  corpus: nameField.optional().describe('only this corpus'),
  label: z.array(z.string()).default([]).describe('only units with this label; may be repeated'),
  where: z.string().optional().meta({ placeholder: 'query' }).describe('only units at the hits of this search'),
  leaveOutDoubtful: z.boolean().default(false).describe('leave out contours that are mostly unvoiced, or that jump'),
  normalise: z.enum(NORMALISATIONS).optional().describe('whose mean is taken out (default: speaker, or none for one)'),
}

export function unitChoiceOf(input: z.output<z.ZodObject<typeof unitFields>>): UnitChoice {
  const { tier, speaker: speakers, corpus, label: labels, where, leaveOutDoubtful } = input
  return { tier, speakers, corpus, labels, where, leaveOutDoubtful }
}

/** By name or, failing that, by role. */
export function tierCalled<Tier extends Pick<TierHead, 'name' | 'role'>>(
  tiers: readonly Tier[],
  wanted: string,
): Tier | undefined {
  return tiers.find(({ name }) => name === wanted) ?? tiers.find(({ role }) => role === wanted)
}

export function chosenRecordings(states: RecordingState[], { speakers, corpus }: RecordingChoice): RecordingState[] {
  return states.filter(
    ({ recording }) =>
      (speakers.length === 0 || speakers.includes(recording.speaker)) &&
      recording.corpus === (corpus ?? recording.corpus),
  )
}

/** Changes whenever the chosen units might. */
export function unitsDigest(states: RecordingState[], choice: UnitChoice): string {
  const hash = createHash('sha256')
  const readsAll = choice.where !== undefined || DERIVED_TIER_NAMES.includes(choice.tier)
  for (const { recording, track, tiers } of chosenRecordings(states, choice)) {
    const read = readsAll ? tiers : [tierCalled(tiers, choice.tier) ?? []].flat()
    if (track && read.length > 0)
      hash.update(`${recording.speakerId} ${track.version} ${read.map(({ checksum }) => checksum).join(' ')}\n`)
  }
  return hash.digest('hex')
}
