import { BANDS, sumSteps, type Resonator } from '../kernels/step-sums.ts'
import { timbreOfSteps } from '../kernels/timbre.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { DEPTH_DB } from './scaled-level.ts'

/** The paper's features 1, 3 and 4; the levels of a middle band and the highest; and three signs of separate glottal pulses. */
export const TIMBRE_FEATURES = [
  'zeroCrossings',
  'spectralTilt',
  'centralDominance',
  'middleLevel',
  'topLevel',
  'pulseLevel',
  'kurtosis',
  'modulation',
] as const

/** Steps on either side of a frame's own: enough for the filters to settle, and for the widest window. */
const LEAD_STEPS = 8

const MEL_STEP = Math.log(1 + ANALYSIS_RATE / 2 / 700) / (BANDS + 1)
const melPointRadians = (point: number): number => (2 * Math.PI * 700 * Math.expm1(point * MEL_STEP)) / ANALYSIS_RATE
const MEL_BANDS = Array.from({ length: BANDS }, (_, band): Resonator => {
  const width = Math.tan((melPointRadians(band + 1.5) - melPointRadians(band + 0.5)) / 2)
  return {
    gain: width / (1 + width),
    first: (2 * Math.cos(melPointRadians(band + 1))) / (1 + width),
    second: (width - 1) / (1 + width),
  }
})

/** A row of TIMBRE_FEATURES for each value of `speechDb`. The first frame is centred on sample `first`. */
export function measureTimbre(samples: Float32Array, first: number, speechDb: Float32Array): Float32Array {
  const frames = speechDb.length
  const steps = frames + 2 * LEAD_STEPS
  const unitDb = speechDb[0]
  const start = first - (LEAD_STEPS + 0.5) * HOP_SAMPLES
  const sums = sumSteps(samples, start, HOP_SAMPLES, steps, MEL_BANDS, 10 ** (-unitDb / 20))
  const faintest = new Float32Array(frames)
  for (let frame = 0; frame < frames; frame++) {
    faintest[frame] = HOP_SAMPLES * Math.exp(((speechDb[frame] - unitDb - DEPTH_DB) * Math.LN10) / 10)
  }
  return timbreOfSteps(sums, LEAD_STEPS, HOP_SAMPLES, faintest)
}
