/** What each recording has, and what it lacks or has in a stale form. */
import { tiersInUse } from '../methods/annotation/consensus/versions.ts'
import type { PitchRange } from '../methods/pitch/track.ts'
import type { VoiceSpan } from '../methods/speakers/voice-spans.ts'
import { isImported } from './f0-import-origin.ts'
import type { Project } from './project.ts'
import { listRecordings, type Recording } from './recordings.ts'
import { speakersOfTwoVoices, voicesOfSpeaker } from './second-voices.ts'
import { listSpeakers, rangeOfRecording, recordingRange } from './speakers.ts'
import { fingerprintOf, isStale } from './staleness.ts'
import { headsInUse, tierHeadsByRecording, type TierHead } from './tiers.ts'
import { trackerChoiceOf, trackerFor, trackSettings, type TrackerChoice } from './tracker-choice.ts'
import { trackHeadOf, trackHeadsByRecording, type TrackHead } from './tracks.ts'

export interface RecordingState {
  recording: Recording
  /** Those in use: a consensus stands in place of the tier that it settles. */
  tiers: TierHead[]
  track?: TrackHead
  /** The speaker's, or their voice's. */
  range?: PitchRange
  tracker: TrackerChoice
  /** Where its speaker holds two voices. */
  voices?: VoiceSpan[]
}

function readStates(project: Project): RecordingState[] {
  const tiers = tierHeadsByRecording(project)
  const tracks = trackHeadsByRecording(project)
  const speakers = new Map(listSpeakers(project).map((speaker) => [speaker.id, speaker]))
  const tracker = trackerChoiceOf(project)
  const doubled = speakersOfTwoVoices(project)
  return listRecordings(project).map((recording) => ({
    tracker: trackerFor(recording, tracker),
    recording,
    tiers: tiersInUse(tiers.get(recording.id) ?? []),
    track: tracks.get(recording.id),
    range: recordingRange(
      speakers.get(recording.speakerId) ?? { rangeChosen: false },
      doubled.get(recording.speakerId),
      recording.id,
    ),
    voices: doubled.get(recording.speakerId)?.spans.get(recording.id),
  }))
}

/** One call often asks several times: for what is stale, for its selection, and for its own work. */
const lastRead = new WeakMap<Project, { version: string; states: RecordingState[] }>()

/** In corpus order. The states are shared: do not change them. */
export function recordingStates(project: Project): RecordingState[] {
  const version = project.version()
  if (version === undefined) return readStates(project)
  const last = lastRead.get(project)
  const states = last?.version === version ? last.states : readStates(project)
  lastRead.set(project, { version, states })
  return [...states]
}

export function recordingState(project: Project, recording: Recording): RecordingState {
  return {
    tracker: trackerFor(recording, trackerChoiceOf(project)),
    recording,
    tiers: headsInUse(project, recording.id),
    track: trackHeadOf(project, recording.id),
    range: rangeOfRecording(project, recording),
    voices: voicesOfSpeaker(project, recording.speakerId)?.spans.get(recording.id),
  }
}

export function needsTracking({ track, range, tracker }: RecordingState): boolean {
  return (!range || isStale(track?.settings, trackSettings(tracker, range))) && !isImported(track)
}

export function syllableTierOf({ tiers }: Pick<RecordingState, 'tiers'>): TierHead | undefined {
  return tiers.find(({ role }) => role === 'syllable')
}

export type SyllableSource =
  | { kind: 'phones'; fingerprint: string; phones: TierHead; words?: TierHead; phoneSetId: number }
  | { kind: 'signal'; fingerprint: string; words?: TierHead }

/** Where the program would take syllables from. */
export function syllableSourceOf({
  recording: { phoneSetId },
  tiers,
  track,
}: Pick<RecordingState, 'recording' | 'tiers' | 'track'>): SyllableSource | undefined {
  const [phones, words] = ['phone', 'word'].map((wanted) => tiers.find(({ role }) => role === wanted))
  if (phones && phones.labelled > 0 && phoneSetId !== null) {
    const versions = [phones, words].map((tier) => (tier ? tier.checksum : '-'))
    return {
      kind: 'phones',
      fingerprint: fingerprintOf('syllables', `phones ${versions.join(' ')} ${phoneSetId}`),
      phones,
      words,
      phoneSetId,
    }
  }
  if (!track) return undefined
  const inputs = `signal ${track.version}${words ? ` ${words.checksum}` : ''}`
  return { kind: 'signal', fingerprint: fingerprintOf('syllables', inputs), words }
}

/** Whether a tier holds the program's syllables or moras. */
export const isComputedUnits = ({ role, computedFrom }: TierHead): boolean =>
  computedFrom !== null && (role === 'syllable' || role === 'mora')

/** The program's moras go on following the phones where the syllables have become a person's. */
export function needsSyllables(state: Pick<RecordingState, 'recording' | 'tiers' | 'track'>): boolean {
  if (!syllableTierOf(state)) return true
  // A word tier that has no words yet changes nothing.
  const filled = state.tiers.filter(({ role, labelled }) => role !== 'word' || labelled > 0)
  const differs = ({ computedFrom }: TierHead, tiers: TierHead[]): boolean =>
    isStale(computedFrom, syllableSourceOf({ ...state, tiers })?.fingerprint ?? '')
  return state.tiers.some((tier) => isComputedUnits(tier) && differs(tier, state.tiers) && differs(tier, filled))
}

export function analysisOf(state: RecordingState): 'none' | 'stale' | 'current' {
  if (!state.track) return 'none'
  return needsTracking(state) || needsSyllables(state) ? 'stale' : 'current'
}

export const hasStaleAnalysis = (state: RecordingState): boolean => analysisOf(state) === 'stale'
export const hasStaleF0 = (state: RecordingState): boolean => state.track !== undefined && needsTracking(state)
