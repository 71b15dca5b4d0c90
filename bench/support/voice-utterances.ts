import { readModelSet } from '../../core/features/models/model-set-kind.ts'
import { readParameters } from '../../core/features/models/queries/model-sets.ts'
import { contextUnits } from '../../core/methods/hsmm/contexts/context-units.ts'
import type { Contour, ModelRecording } from '../../core/methods/hsmm/training.ts'
import type { ContextUnit } from '../../core/methods/hsmm/units.ts'
import { frameSpan } from '../../core/methods/pitch/track.ts'
import type { VoiceSet } from '../../core/methods/voice/speak.ts'
import { Project } from '../../core/project/project.ts'
import { labelsOf } from '../../core/project/recording-labels.ts'
import { listRecordings, storedPhoneSets, type Recording } from '../../core/project/recordings.ts'
import { readTrack } from '../../core/project/tracks.ts'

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
