import type { Signal } from '../../../audio/signal.ts'
import { candidatesCsvBlocks } from '../../../formats/f0-csv.ts'
import { collectGarbage } from '../../../methods/kernels/collect-garbage.ts'
import { analysisSignal } from '../../../methods/pitch/analysis-signal.ts'
import { CANDIDATES, candidatesOf } from '../../../methods/pitch/candidates.ts'
import { measureLevels } from '../../../methods/pitch/levels.ts'
import { prepared } from '../../../methods/pitch/prepared-signal.ts'
import { estimateRange, isSurveyedWhole, surveyPitch } from '../../../methods/pitch/speaker-range.ts'
import { excerptOf, frameAt, piecesOf, withMargins, type Piece } from '../../../methods/pitch/track-pieces.ts'
import { trackPitch, type TrackOptions } from '../../../methods/pitch/track-pitch.ts'
import { frameCount, type PitchRange, type Track } from '../../../methods/pitch/track.ts'
import { joinedSpans, withGains } from '../../../methods/turns/own-signal.ts'
import type { Span } from '../../../methods/turns/time-sets.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'
import { trackAsCsv, type TrackCsv } from '../track-csv.ts'

/** With `levellingGains`, for a side of a dialogue. */
type HeardAudio = AudioReference & { gains?: Float32Array }

export interface TrackingInput extends HeardAudio, TrackOptions {
  range: PitchRange
  /** The stretch to track, if not the whole recording. */
  piece?: Piece
}

function withHeardSignal<Result>(audio: HeardAudio, work: (signal: Signal) => Promise<Result>): Promise<Result> {
  return withSignal(audio, (signal) => work(audio.gains ? withGains(signal, audio.gains) : signal))
}

/** @param audio with the `spans` to survey, if not all of it */
export function surveyRecording({ spans, ...audio }: AudioReference & { spans?: Span[] }): Promise<Float32Array> {
  return withSignal(audio, (signal) => surveyPitch(spans ? joinedSpans(signal, spans) : signal))
}

/** Fails if the file is unreadable or has changed. */
export function checkRecording(audio: AudioReference): Promise<void> {
  return withSignal(audio, () => Promise.resolve())
}

/** The level of each of a piece's frames in the analysis band. */
export function measurePiece(input: HeardAudio & { piece: Piece }): Promise<Float32Array> {
  return withHeardSignal(input, async (signal) => {
    const heard = withMargins(input.piece, 1)
    const excerpt = tidily(excerptOf(signal, heard))
    // The mean matters only at the ends of the sound, so that of the first frames will do.
    const { mean } = await measureLevels(excerptOf(excerpt, { start: 0, end: 1 }), frameAt(1))
    const frames = frameCount(excerpt.samples, excerpt.sampleRate)
    const { levelsDb } = await measureLevels(analysisSignal(excerpt, mean), frames)
    return levelsDb.slice(frameAt(input.piece.start - heard.start), frameAt(input.piece.end - heard.start))
  })
}

export function trackRecording(input: TrackingInput, report: (fraction: number) => void): Promise<Track> {
  const { range, piece, score, classifier, loudDb } = input
  const options = { score, classifier, loudDb }
  if (!piece) return withHeardSignal(input, (signal) => trackPitch(signal, range, report, options))
  collectGarbage('all')
  return withHeardSignal(input, (signal) =>
    trackPitch(tidily(excerptOf(signal, piece)), range, () => collectGarbage('young'), options),
  )
}

/** Frees the buffers of each read before the next. */
function tidily(signal: Signal): Signal {
  const read: Signal['read'] = (start, count) => {
    collectGarbage('young')
    return signal.read(start, count)
  }
  return { ...signal, read }
}

/** An estimated limit gives way to a given one, keeping at least an octave between them. */
export function completeRange(estimate: PitchRange, { floorHz, ceilingHz }: Partial<PitchRange>): PitchRange {
  return {
    floorHz: floorHz ?? Math.min(estimate.floorHz, (ceilingHz ?? Infinity) / 2),
    ceilingHz: ceilingHz ?? Math.max(estimate.ceilingHz, (floorHz ?? 0) * 2),
  }
}

export async function candidatesAsCsv(input: AudioReference & { range: PitchRange }): Promise<string[]> {
  const candidates = await withSignal(input, (signal) => candidatesOf(signal, input.range, CANDIDATES))
  return [...candidatesCsvBlocks(candidates, CANDIDATES)]
}

/**
 * Tracks one file on its own, estimating whichever limits are not given. A file that is long enough to be divided
 * among threads is only surveyed, and comes back without `csv`.
 */
export async function trackFile(
  input: AudioReference & Partial<PitchRange> & Pick<TrackOptions, 'score'>,
): Promise<{ range: PitchRange; size: { samples: number; sampleRate: number }; csv?: TrackCsv }> {
  const { floorHz, ceilingHz, score } = input
  collectGarbage('young')
  const { range, track, size } = await withSignal(input, async (source) => {
    const signal = isSurveyedWhole(source) ? await prepared(source) : source
    const size = { samples: signal.samples, sampleRate: signal.sampleRate }
    const isLong = piecesOf(size.samples, size.sampleRate).length > 1
    const range =
      floorHz && ceilingHz ? { floorHz, ceilingHz } : completeRange(estimateRange([await surveyPitch(signal)]), input)
    return { range, size, track: isLong ? undefined : await trackPitch(signal, range, undefined, { score }) }
  })
  return { range, size, csv: track && trackAsCsv(track) }
}
