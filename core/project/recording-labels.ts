import type { PhoneSet } from '../methods/annotation/syllables/phone-set.ts'
import { skeletonPoints } from '../methods/hsmm/tier-tones.ts'
import type { RecordingLabels } from '../methods/hsmm/units.ts'
import { readTurns } from './dialogues/side-turns.ts'
import type { Project } from './project.ts'
import { storedPhoneSets, type Recording } from './recordings.ts'
import { readPeaks } from './skeletons.ts'
import { readTiersInUse } from './tiers.ts'

/** All that units and their contexts are made from. For many recordings, read `phoneSets` once and give it. */
export function labelsOf(
  project: Project,
  recording: Recording,
  phoneSets: Map<number, PhoneSet> = storedPhoneSets(project),
): RecordingLabels {
  const { id, seconds, phoneSetId } = recording
  return {
    seconds,
    tiers: readTiersInUse(project, id),
    skeleton: skeletonPoints(readPeaks(project, id)),
    turns: readTurns(project, recording),
    phoneSet: phoneSetId === null ? undefined : phoneSets.get(phoneSetId),
  }
}
