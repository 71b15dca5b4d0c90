/** What each recording has, and what it lacks or has in an outdated form. */
import type { PitchRange } from '../methods/pitch/track.ts'
import type { Project } from './project.ts'
import { listRecordings, type Recording } from './recordings.ts'
import { listSpeakers } from './speakers.ts'
import { tierHeadsByRecording, type TierHead } from './tiers.ts'
import { trackHeadsByRecording, type TrackHead } from './tracks.ts'
import { isImported } from './f0-import-origin.ts'
import { trackerChoiceOf, trackSettings, type TrackerChoice } from './tracker-choice.ts'

export interface RecordingState {
  recording: Recording
  tiers: TierHead[]
  track?: TrackHead
  /** The speaker's. */
  range?: PitchRange
  /** The project's. */
  tracker: TrackerChoice
}

export function recordingStates(project: Project): RecordingState[] {
  const tiers = tierHeadsByRecording(project)
  const tracks = trackHeadsByRecording(project)
  const ranges = new Map(listSpeakers(project).map(({ id, range }) => [id, range]))
  const tracker = trackerChoiceOf(project)
  return listRecordings(project).map((recording) => ({
    tracker,
    recording,
    tiers: tiers.get(recording.id) ?? [],
    track: tracks.get(recording.id),
    range: ranges.get(recording.speakerId),
  }))
}

export function needsTracking({ track, range, tracker }: RecordingState): boolean {
  const isCurrent = track && range && track.settings === trackSettings(tracker, range)
  return !isCurrent && !isImported(track)
}

export function syllableTierOf({ tiers }: Pick<RecordingState, 'tiers'>): TierHead | undefined {
  return tiers.find(({ role }) => role === 'syllable')
}

export type SyllableSource =
  | { kind: 'phones'; inputs: string; phones: TierHead; words?: TierHead; phoneSetId: number }
  | { kind: 'signal'; inputs: string }

/** Where the program would take syllables from; `inputs` changes whenever the result might. */
export function syllableSourceOf({
  recording: { phoneSetId },
  tiers,
  track,
}: Pick<RecordingState, 'recording' | 'tiers' | 'track'>): SyllableSource | undefined {
  const [phones, words] = ['phone', 'word'].map((wanted) => tiers.find(({ role }) => role === wanted))
  if (phones && phones.labelled > 0 && phoneSetId !== null) {
    const versions = [phones, words].map((tier) => (tier ? tier.checksum : '-'))
    return { kind: 'phones', inputs: `phones ${versions.join(' ')} ${phoneSetId}`, phones, words, phoneSetId }
  }
  return track && { kind: 'signal', inputs: `signal ${track.version}` }
}

export function needsSyllables(state: Pick<RecordingState, 'recording' | 'tiers' | 'track'>): boolean {
  const tier = syllableTierOf(state)
  if (!tier) return true
  // A word tier that has no words yet changes nothing.
  const filled = state.tiers.filter(({ role, labelled }) => role !== 'word' || labelled > 0)
  const inputs = [state.tiers, filled].map((tiers) => syllableSourceOf({ ...state, tiers })?.inputs)
  return tier.computedFrom !== null && !inputs.includes(tier.computedFrom)
}

export function analysisOf(state: RecordingState): 'none' | 'outdated' | 'current' {
  if (!state.track) return 'none'
  return needsTracking(state) || needsSyllables(state) ? 'outdated' : 'current'
}
