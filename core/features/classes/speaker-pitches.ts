/** The level and the range of the speakers of some units. */
import { median } from 'd3-array'
import { pitchOf, type LearntSpeaker, type SpeakerPitch } from '../../methods/classes/adaptation.ts'
import { REFERENCE_HZ } from '../../methods/classes/prepare-contour.ts'
import { evenSample } from '../../methods/classes/sample.ts'
import { STEP_SECONDS } from '../../methods/pitch/track.ts'
import { voiceAt } from '../../methods/speakers/voice-spans.ts'
import { recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { readContour } from '../../project/tracks.ts'
import type { NewUnit } from './queries/inventories.ts'

/** Of each speaker. More would not move a median. */
const MOST_RECORDINGS = 200

type Placed = Pick<NewUnit, 'recordingId' | 'start' | 'end'>

/** Equal for all that one voice says. */
function voiceKey({ recording, voices = [] }: RecordingState, seconds: number): string {
  return `${recording.speakerId} ${voiceAt(voices, seconds)}`
}

export function voiceKeys(states: RecordingState[], units: Placed[]): string[] {
  const stateOf = new Map(states.map((state) => [state.recording.id, state]))
  return units.map(({ recordingId, start, end }) => {
    const state = stateOf.get(recordingId)
    return state ? voiceKey(state, (start + end) / 2) : ''
  })
}

function pitchOfVoice(project: Project, states: RecordingState[], key: string): SpeakerPitch {
  const cents: number[] = []
  for (const state of evenSample(states, MOST_RECORDINGS)) {
    const { f0Hz = [], voiced = [] } = readContour(project, state.recording.id) ?? {}
    for (let frame = 0; frame < f0Hz.length; frame++) {
      if (voiced[frame] && (!state.voices || voiceKey(state, frame * STEP_SECONDS) === key))
        cents.push(1200 * Math.log2(f0Hz[frame] / REFERENCE_HZ))
    }
  }
  return { speaker: states[0].recording.speaker, ...pitchOf(Float32Array.from(cents)) }
}

/** The units of each voice, as indices, with its pitch over all of its speaker's recordings. */
export function voicesAmong(project: Project, units: Placed[]): { pitch: SpeakerPitch; members: number[] }[] {
  const all = recordingStates(project)
  const speakerOf = new Map(all.map(({ recording }) => [recording.id, recording.speakerId]))
  const statesOf = Map.groupBy(
    all.filter(({ track }) => track),
    ({ recording }): number | undefined => recording.speakerId,
  )
  const keys = voiceKeys(all, units)
  return [...Map.groupBy(units.keys(), (unit) => keys[unit])].flatMap(([key, members]) => {
    const states = statesOf.get(speakerOf.get(units[members[0]].recordingId))
    return states ? { pitch: pitchOfVoice(project, states, key), members } : []
  })
}

/** What an inventory carries with it, so that it can be applied to other speakers. */
export function learntSpeakers(project: Project, units: NewUnit[]): LearntSpeaker[] {
  return voicesAmong(project, units).map(({ pitch, members }) => ({
    ...pitch,
    offsetCents: median(members, (unit) => units[unit].offsetCents) ?? 0,
    scale: median(members, (unit) => units[unit].scale) ?? 1,
  }))
}
