import type { PhoneSet } from '../../annotation/syllables/phone-set.ts'
import type { RecordingLabels } from '../../models/units.ts'
import type { Project } from '../../store/project.ts'
import { storedPhoneSets, type Recording } from '../../store/recordings.ts'
import { readTiers } from '../../store/tiers.ts'

/** All that units and their contexts are made from. For many recordings, read `phoneSets` once and give it. */
export function labelsOf(
  project: Project,
  recording: Recording,
  phoneSets: Map<number, PhoneSet> = storedPhoneSets(project),
): RecordingLabels {
  const { id, seconds, phoneSetId } = recording
  return {
    seconds,
    tiers: readTiers(project, id),
    phoneSet: phoneSetId === null ? undefined : phoneSets.get(phoneSetId),
  }
}
