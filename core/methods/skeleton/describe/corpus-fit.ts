/** How closely skeletons keep to their recordings, and with how many peaks. */
import { sum } from '../../numerics/statistics.ts'
import { meanError, type ErrorSums } from '../contour-error.ts'

interface Named {
  recordingId: number
  recording: string
  speaker: string
}

export interface RecordingSums extends Named {
  peaks: number
  syllables: number
  /** Of the contour from the peaks and valleys alone, and of that from the fitted parameters. */
  recovered: ErrorSums
  fitted: ErrorSums
}

export interface CorpusFit {
  peaks: number
  /** Over the recordings that have syllables; null if none has. */
  peaksPerSyllable: number | null
  errors: Record<'recovered' | 'fitted', ReturnType<typeof meanError>>
}

export type RecordingFit = Named & CorpusFit

export function corpusFit(recordings: readonly RecordingSums[]): CorpusFit {
  const spoken = recordings.filter(({ syllables }) => syllables > 0)
  return {
    peaks: sum(recordings.map(({ peaks }) => peaks)),
    peaksPerSyllable:
      spoken.length > 0 ? sum(spoken.map(({ peaks }) => peaks)) / sum(spoken.map(({ syllables }) => syllables)) : null,
    errors: {
      recovered: meanError(recordings.map(({ recovered }) => recovered)),
      fitted: meanError(recordings.map(({ fitted }) => fitted)),
    },
  }
}

/** By the recovered contour's error; those without voicing come last. */
export function worstFirst(recordings: readonly RecordingSums[]): RecordingFit[] {
  return recordings
    .map((sums) => ({
      recordingId: sums.recordingId,
      recording: sums.recording,
      speaker: sums.speaker,
      ...corpusFit([sums]),
    }))
    .sort((a, b) => (b.errors.recovered?.per100Hz ?? -1) - (a.errors.recovered?.per100Hz ?? -1))
}
