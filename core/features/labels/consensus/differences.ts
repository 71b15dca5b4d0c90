/** Open differences as the window and the command list them. */
import { userError } from '../../../errors.ts'
import { openSpots } from '../../../methods/annotation/consensus/adjudication.ts'
import { wordingOf, type Spot } from '../../../methods/annotation/consensus/spots.ts'
import { baseNameOf, labellerOf } from '../../../methods/annotation/consensus/versions.ts'
import { adjudicationsOf, type StoredAdjudication } from '../../../project/consensus.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { selectedStates, type SelectionInput } from '../../../runtime/selection/selection.ts'

export interface OpenDifference {
  recordingId: number
  recording: string
  speaker: string
  tier: string
  start: number
  end: number
  /** Names it for as long as the versions stay as they are there. */
  key: string
  /** The text is null where that labeller has not worked. */
  versions: { labeller: string; tierId: number; text: string | null }[]
  /** What the consensus has there for now. */
  held: string
}

export interface RecordingAdjudication {
  recording: Recording
  adjudication: StoredAdjudication
  open: Spot[]
}

export const keyOf = ({ start, versions }: Spot): string =>
  JSON.stringify([start, ...versions.map((items) => items && wordingOf(items))])

export function differencesOf({ recording, adjudication, open }: RecordingAdjudication): OpenDifference[] {
  return open.map((spot) => ({
    ...{ recordingId: recording.id, recording: recording.name, speaker: recording.speaker, tier: adjudication.name },
    ...{ start: spot.start, end: spot.end, key: keyOf(spot), held: wordingOf(spot.held.items) },
    versions: adjudication.versions.map((version, at) => {
      const items = spot.versions[at]
      return { labeller: labellerOf(version), tierId: version.id, text: items && wordingOf(items) }
    }),
  }))
}

export function adjudicationsIn(project: Project, recording: Recording, tier?: string): RecordingAdjudication[] {
  return adjudicationsOf(project, recording, tier).map((adjudication) => {
    return { recording, adjudication, open: openSpots(adjudication) }
  })
}

/** In corpus order. A tier that is named must be in the selection. */
export function selectedAdjudications(
  project: Project,
  input: SelectionInput & { tier?: string },
): RecordingAdjudication[] {
  const { tier } = input
  const states = selectedStates(project, input)
  const names = new Set(states.flatMap(({ tiers }) => tiers.map(baseNameOf)))
  if (tier !== undefined && !names.has(tier))
    throw userError('No recording has a tier "{tier}". The tiers are: {names}.', { tier, names: [...names] })
  return states
    .filter(({ tiers }) => tiers.some(({ apart }) => apart))
    .flatMap(({ recording }) => adjudicationsIn(project, recording, tier))
}
