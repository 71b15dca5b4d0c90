/** The spectral streams of a voice as the engine takes them, and its global variance. */
import { momentsOf } from '../generation/global-variance.ts'
import { sharedArray, WINDOWS, writeWithDynamics, type Stream } from '../engine/observations.ts'
import { FEWEST_UNITS_IN_LEAF } from '../engine/train-hsmms.ts'
import type { Gaussian } from '../model-set.ts'
import type { TrainingUnit } from '../training-units.ts'
import type { ModelRecording } from '../training.ts'
import { mean, variance } from '../../numerics/statistics.ts'
import { BANDS, CEPSTRUM_SIZE, type Spectra, type Voice } from './spectral-streams.ts'

/** A long talk counts as utterances of this length. */
const UTTERANCE_SECONDS = 15
/** Too few utterances would make the variance's own spread nil. This is its least standard deviation, over its mean. */
const LEAST_SPREAD = 0.05
const LEAST_VARIANCE = 1e-8

function spectraOf({ spectra }: ModelRecording): Spectra {
  if (!spectra) throw new Error('A voice is trained on recordings with spectra.')
  return spectra
}

/** The mel-cepstrum, and the aperiodicity, which takes no part in the alignment. */
export function spectralStreams(
  recordings: readonly ModelRecording[],
  units: readonly TrainingUnit[],
  firstFrames: Int32Array,
): Stream[] {
  const streamOf = (field: keyof Spectra, size: number, aligns: boolean): Stream => {
    const width = WINDOWS.length * size
    const values = sharedArray(Float32Array, firstFrames[units.length] * width)
    units.forEach(({ recording, span }, unit) =>
      writeWithDynamics(spectraOf(recordings[recording])[field], size, span, values, firstFrames[unit] * width),
    )
    return { kind: 'plain', width, values, aligns, minimumCount: FEWEST_UNITS_IN_LEAF }
  }
  return [streamOf('melCepstra', CEPSTRUM_SIZE, true), streamOf('aperiodicities', BANDS, false)]
}

/** `rows` has a variance of each value for each utterance. */
function overUtterances(rows: number[][]): Gaussian {
  const columns = rows[0].map((_, index) => rows.map((row) => row[index]).filter(Number.isFinite))
  const means = columns.map((column) => Math.max(LEAST_VARIANCE, mean(column) || 0))
  return {
    means,
    variances: columns.map((column, index) => Math.max(variance(column), (LEAST_SPREAD * means[index]) ** 2)),
  }
}

/** Over the frames of speech and, for F0, those of them that are voiced. */
export function globalVarianceOf(
  recordings: readonly ModelRecording[],
  units: readonly TrainingUnit[],
): Voice['globalVariance'] {
  const utterances = Map.groupBy(
    units,
    ({ recording, start }) => `${recording} ${Math.floor(start / UTTERANCE_SECONDS)}`,
  )
  const rows = [...utterances.values()].map((utterance) => {
    const recording = recordings[utterance[0].recording]
    const [first, pastLast] = [utterance[0].span[0], utterance[utterance.length - 1].span[1]]
    const isSpeech = new Uint8Array(pastLast - first)
    for (const { kind, span } of utterance) isSpeech.fill(kind === 'pause' ? 0 : 1, span[0] - first, span[1] - first)
    const { f0Hz, voiced } = recording.recorded
    const { melCepstra } = spectraOf(recording)
    const coefficient = (order: number): Float32Array =>
      new Float32Array(isSpeech.length).map((_, frame) => melCepstra[(first + frame) * CEPSTRUM_SIZE + order])
    const isVoiced = isSpeech.map((flag, frame) => flag & voiced[first + frame])
    return {
      spectrum: Array.from({ length: CEPSTRUM_SIZE }, (_, order) => momentsOf(coefficient(order), isSpeech).variance),
      f0: [momentsOf(f0Hz.subarray(first, pastLast).map(Math.log), isVoiced).variance],
    }
  })
  return {
    spectrum: overUtterances(rows.map(({ spectrum }) => spectrum)),
    f0: overUtterances(rows.map(({ f0 }) => f0)),
  }
}
