import { BANDS, STEP_ROW, sumSteps, type Resonator } from '../kernels/step-sums.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { faintestPower, scaledLevel } from './scaled-level.ts'

/** The paper's features 1, 3 and 4; the level of the highest band; and three signs of separate glottal pulses. */
export const TIMBRE_FEATURES = [
  'zeroCrossings',
  'spectralTilt',
  'centralDominance',
  'topLevel',
  'pulseLevel',
  'kurtosis',
  'modulation',
] as const

/** Steps on either side of a frame's own: enough for the filters to settle, and for the widest window. */
const LEAD_STEPS = 8
const PULSE_REACH = 4
const PULSE_STEPS = 2 * PULSE_REACH + 1
/** A window of 25 ms, which turns the sums of five steps into a mean for one sample. */
const WINDOW = [1, 3, 4, 3, 1].map((weight) => weight / 12 / HOP_SAMPLES)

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
const [FIRST_COSINE, SECOND_COSINE] = [1, 2].map((order) =>
  Float64Array.from({ length: BANDS }, (_, band) => Math.cos((Math.PI * order * (band + 0.5)) / BANDS)),
)

/** A row of TIMBRE_FEATURES for each value of `speechDb`. The first frame is centred on sample `first`. */
export function measureTimbre(samples: Float32Array, first: number, speechDb: Float32Array): Float32Array {
  const frames = speechDb.length
  const steps = frames + 2 * LEAD_STEPS
  const unitDb = speechDb[0]
  const start = first - (LEAD_STEPS + 0.5) * HOP_SAMPLES
  const sums = sumSteps(samples, start, HOP_SAMPLES, steps, MEL_BANDS, 10 ** (-unitDb / 20))
  const { length: width, crossings, squaredDifferences, fourthPowerDifferences } = STEP_ROW
  const windowed = (at: number): number =>
    WINDOW[0] * (sums[at - 2 * width] + sums[at + 2 * width]) +
    WINDOW[1] * (sums[at - width] + sums[at + width]) +
    WINDOW[2] * sums[at]

  const features = new Float32Array(frames * TIMBRE_FEATURES.length)
  for (let frame = 0, at = 0; frame < frames; frame++) {
    const row = (frame + LEAD_STEPS) * width
    const loudDb = speechDb[frame] - unitDb
    const faintest = faintestPower(loudDb)
    let power = 0
    let tilt = 0
    let dominance = 0
    // The first cosine is odd about the middle and the second even, so mirrored bands share their logarithms.
    for (let band = 0; band < BANDS / 2; band++) {
      const low = windowed(row + band) + faintest
      const high = windowed(row + BANDS - 1 - band) + faintest
      power += low + high
      tilt += FIRST_COSINE[band] * Math.log(low / high)
      dominance -= SECOND_COSINE[band] * Math.log(low * high)
    }
    let squares = 0
    let fourths = 0
    let roots = 0
    for (let step = row - PULSE_REACH * width; step <= row + PULSE_REACH * width; step += width) {
      const energy = sums[step + squaredDifferences] / HOP_SAMPLES + faintest
      squares += energy / PULSE_STEPS
      roots += Math.sqrt(energy) / PULSE_STEPS
      fourths += (sums[step + fourthPowerDifferences] / HOP_SAMPLES + 3 * faintest * faintest) / PULSE_STEPS
    }
    features[at++] = 4 * windowed(row + crossings) * (1 - (BANDS * faintest) / power) - 1
    features[at++] = tilt / 8 - 0.5
    features[at++] = dominance / 4
    features[at++] = scaledLevel(windowed(row + BANDS - 1), loudDb) + 1
    features[at++] = Math.sqrt((sums[row + squaredDifferences] / HOP_SAMPLES + faintest) / squares) * 2 - 2
    features[at++] = Math.log(Math.min(100, fourths / (squares * squares))) - 1.5
    features[at++] = 4 * Math.sqrt(Math.max(0, 1 - (roots * roots) / squares)) - 1
  }
  return features
}
