/** The two views of a sound that the aligner takes: a coarse one as the shipped model was trained, and a fine one for boundaries. */
import { createRealFft } from '../../audio/fft.ts'
import { resampled } from '../../audio/resample.ts'
import type { Signal } from '../../audio/signal.ts'
import { applyLayer, type Layer } from '../kernels/dense-layer.ts'
import { ORDER } from '../kernels/tied-mixtures.ts'
import { measureActivity, measureLevel } from './levels.ts'
import type { Span } from './script.ts'
import { suppressNoise } from './suppress-noise.ts'

export const FRAME_SECONDS = 0.01
/** Fine frames in each coarse one. */
export const FINE = 2

/** Frame i of either kind is centred in the i-th step from `startSeconds`. The level of the recording is taken out. */
export interface Features extends Span {
  frames: number
  /** [frame × ORDER] mel cepstra of the telephone band. */
  coarse: Float32Array
  /** [fine frame × ORDER] mel cepstra up to 7.6 kHz, from short windows. */
  fine: Float32Array
  /** For each frame, 1 if it stands well above the background. */
  loud: Uint8Array
  /** For each frame, from 0 to 1: how far any part of the spectrum rises above its background. */
  activity: Float32Array
}

interface BandAnalysis {
  hop: number
  window: number
  size: number
  lowHz: number
  highHz: number
}

interface Analysis extends BandAnalysis {
  lifter: number
  /** Band energies are floored at this share of the level of speech, so that digital silence looks like a quiet room. */
  floor: number
}

export const SAMPLE_RATE = 16000
export const BANDS = 20
const PRE_EMPHASIS = 0.97
const COARSE: Analysis = { hop: 160, window: 410, size: 512, lowHz: 130, highHz: 3700, lifter: 22, floor: 1e-7 }
const SHORT: Analysis = { hop: 80, window: 200, size: 256, lowHz: 0, highHz: 7600, lifter: 0, floor: 1e-5 }
const BLOCK_FRAMES = 1000

/** Triangles of unit area, evenly spaced in mels, with their corners on bins. */
function melFilters({ size, lowHz, highHz }: BandAnalysis): { first: number; weights: Float32Array }[] {
  const [low, high] = [lowHz, highHz].map((hz) => Math.log1p(hz / 700))
  const bin = (corner: number): number =>
    Math.round((700 * Math.expm1(low + ((high - low) * corner) / (BANDS + 1)) * size) / SAMPLE_RATE)
  return Array.from({ length: BANDS }, (_, band) => {
    const [left, centre, right] = [bin(band), bin(band + 1), bin(band + 2)]
    const height = (at: number): number => Math.min((at - left) / (centre - left), (right - at) / (right - centre))
    const weights = Float32Array.from(
      { length: right - left - 1 },
      (_, i) => (2 * height(left + 1 + i)) / (right - left),
    )
    return { first: left + 1, weights }
  })
}

interface BandAnalyser {
  /** Fills rows of band energies from emphasised samples, in which the first frame's step begins at `origin`. */
  analyse(samples: Float32Array, origin: number, energies: Float32Array): void
  dispose(): void
}

export async function bandAnalyser(analysis: BandAnalysis): Promise<BandAnalyser> {
  const { hop, window, size } = analysis
  const fft = await createRealFft(size)
  const filters = melFilters(analysis)
  const hamming = Float32Array.from(
    { length: window },
    (_, i) => 0.54 - 0.46 * Math.cos((2 * Math.PI * i) / (window - 1)),
  )
  const analyse = (samples: Float32Array, origin: number, energies: Float32Array): void => {
    const frames = energies.length / BANDS
    const rows = new Float32Array(frames * size)
    for (let frame = 0; frame < frames; frame++) {
      const start = origin + frame * hop + (hop - window) / 2
      for (let i = 0; i < window; i++) rows[frame * size + i] = samples[start + i] * hamming[i]
    }
    fft.forward(rows)
    for (let frame = 0; frame < frames; frame++) {
      for (let band = 0; band < BANDS; band++) {
        const { first, weights } = filters[band]
        let energy = 0
        for (let i = 0, at = frame * size + 2 * first; i < weights.length; i++, at += 2) {
          energy += weights[i] * (rows[at] * rows[at] + rows[at + 1] * rows[at + 1])
        }
        energies[frame * BANDS + band] = energy
      }
    }
  }
  return { analyse, dispose: fft.dispose }
}

/** The orthonormal cosine transform with a sine lifter, padded to the kernel's width. */
function cosineLayer(lifter: number): Layer {
  const units = 4 * Math.ceil(ORDER / 4)
  const weights = new Float32Array(BANDS * units).map((_, at) => {
    const [band, i] = [Math.floor(at / units), at % units]
    const lift = lifter > 0 ? 1 + (lifter / 2) * Math.sin((Math.PI * i) / lifter) : 1
    return lift * Math.sqrt((i === 0 ? 1 : 2) / BANDS) * Math.cos((Math.PI * i * (band + 0.5)) / BANDS)
  })
  return { weights, biases: new Float32Array(units) }
}

function cepstraOf(energies: Float32Array, level: number, { lifter, floor }: Analysis): Float32Array {
  const layer = cosineLayer(lifter)
  const offsets = Int32Array.from({ length: BANDS }, (_, band) => band)
  const cepstra = new Float32Array((energies.length / BANDS) * ORDER)
  for (let first = 0; first * BANDS < energies.length; first += BLOCK_FRAMES) {
    const logs = energies.slice(first * BANDS, (first + BLOCK_FRAMES) * BANDS)
    for (let i = 0; i < logs.length; i++) logs[i] = Math.log(logs[i] / level + floor)
    const count = logs.length / BANDS
    const rows = applyLayer(layer, logs, count, BANDS, offsets, -Infinity)
    for (let row = 0; row < count; row++) {
      for (let i = 0; i < ORDER; i++) cepstra[(first + row) * ORDER + i] = rows[row * layer.biases.length + i]
    }
  }
  return cepstra
}

/** Reads the signal in blocks. The result takes 58 MB for an hour. */
export async function computeFeatures(signal: Signal, span?: Span): Promise<Features> {
  const seconds = signal.samples / signal.sampleRate
  const firstFrame = Math.max(0, Math.floor((span?.startSeconds ?? 0) / FRAME_SECONDS))
  const startSeconds = firstFrame * FRAME_SECONDS
  const endSeconds = Math.max(startSeconds, Math.min(seconds, span?.endSeconds ?? seconds))
  const frames = Math.round((endSeconds - startSeconds) / FRAME_SECONDS)
  const sound = resampled(signal, SAMPLE_RATE)
  const coarse = new Float32Array(frames * BANDS)
  const fine = new Float32Array(FINE * frames * BANDS)
  const [long, short] = [await bandAnalyser(COARSE), await bandAnalyser(SHORT)]
  try {
    for (let first = 0; first < frames; first += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - first)
      const samples = await sound.read((firstFrame + first - 1) * COARSE.hop, (count + 2) * COARSE.hop)
      for (let i = samples.length - 1; i > 0; i--) samples[i] -= PRE_EMPHASIS * samples[i - 1]
      long.analyse(samples, COARSE.hop, coarse.subarray(first * BANDS, (first + count) * BANDS))
      short.analyse(samples, COARSE.hop, fine.subarray(FINE * first * BANDS, FINE * (first + count) * BANDS))
    }
  } finally {
    long.dispose()
    short.dispose()
  }
  const { level, loud } = measureLevel(coarse, BANDS)
  suppressNoise(coarse, BANDS)
  return {
    startSeconds,
    endSeconds,
    frames,
    coarse: cepstraOf(coarse, level, COARSE),
    fine: cepstraOf(fine, level, SHORT),
    loud,
    activity: measureActivity(fine, BANDS, FINE, level),
  }
}
