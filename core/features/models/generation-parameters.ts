import { meanLogF0, registerOf } from '../../methods/hsmm/speaker-register.ts'
import { SKELETON_TIER, skeletonPoints } from '../../methods/hsmm/tier-tones.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, storedPhoneSets, type Recording } from '../../project/recordings.ts'
import { soleVoiceOf, voicesOfSpeaker } from '../../project/second-voices.ts'
import { readPeaks } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
import { readModelSet } from './model-set-kind.ts'
import type { GenerationParameters } from './outputs.ts'
import { readParameters, readScoredSpeech } from './queries/model-sets.ts'

function measuredRegister(project: Project, speakerId: number): number | undefined {
  const contours = listRecordings(project).flatMap((recording) => {
    const track = recording.speakerId === speakerId && readTrack(project, recording.id)
    return track ? { f0Hz: track.f0Hz, voiced: track.voiced } : []
  })
  return meanLogF0(contours)
}

/** Where the speaker holds two voices and the recording is of one of them. */
function voiceRegister(project: Project, { id, speakerId }: Recording): number | undefined {
  const voices = voicesOfSpeaker(project, speakerId)
  const voice = soleVoiceOf(voices, id)
  return voices && voice !== undefined ? Math.log(voices.f0Hz[voice]) : undefined
}

/** Of the set of that name or, without one, the newest. */
export function generationParametersOf(project: Project, recording: Recording, setName?: string): GenerationParameters {
  const { id, name, settings } = readModelSet(project, setName)
  const model = readParameters(project, id)
  const scoredIn = registerOf(readScoredSpeech(project, id).speakers, recording.speaker)
  return {
    ...{ name, model, generation: settings.generation },
    phoneSet: recording.phoneSetId === null ? undefined : storedPhoneSets(project).get(recording.phoneSetId),
    skeleton: model.tier === SKELETON_TIER ? skeletonPoints(readPeaks(project, recording.id)) : undefined,
    meanLogF0:
      voiceRegister(project, recording) ??
      scoredIn ??
      measuredRegister(project, recording.speakerId) ??
      model.meanLogF0,
  }
}
