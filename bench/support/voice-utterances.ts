import { labelsOf } from '../../core/api/recording/recording-labels.ts'
import { contextUnits } from '../../core/models/contexts/context-units.ts'
import type { Contour, ModelRecording } from '../../core/models/training.ts'
import type { ContextUnit } from '../../core/models/units.ts'
import { frameSpan } from '../../core/pitch/track.ts'
import { readModelSet, readParameters } from '../../core/store/model-sets.ts'
import { Project } from '../../core/store/project.ts'
import { listRecordings, storedPhoneSets, type Recording } from '../../core/store/recordings.ts'
import { readTrack } from '../../core/store/tracks.ts'
import type { VoiceSet } from '../../core/voice/speak.ts'

export interface Utterance extends ModelRecording {
  recording: Recording
  units: ContextUnit[]
}

/** The model set named `voice`, and the recordings that it can speak. */
export function readVoice(projectPath: string): { model: VoiceSet; utterances: Utterance[] } {
  const project = new Project(projectPath)
  const phoneSets = storedPhoneSets(project)
  const utterances = listRecordings(project).flatMap((recording) => {
    const [labels, recorded] = [labelsOf(project, recording, phoneSets), readTrack(project, recording.id)]
    const units = contextUnits(labels, 'phone')
    return recorded && units.length > 0 ? { recording, speaker: recording.speaker, labels, recorded, units } : []
  })
  const model = readParameters(project, readModelSet(project, 'voice').id) as VoiceSet
  project.close()
  return { model, utterances }
}

export const framesOf = ({ start, end }: ContextUnit, { voiced }: Contour): number[] => {
  const [first, pastLast] = frameSpan(start, end, voiced.length)
  return Array.from({ length: pastLast - first }, (_, at) => first + at)
}
