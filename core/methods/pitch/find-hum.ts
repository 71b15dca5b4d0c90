import type { Signal } from '../../audio/signal.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { hopsAround, HUM_FFT_SIZE, HUM_HOP, spectrumReader } from './hum-spectra.ts'

/** A bin of the spectrum that a steady tone fills. */
export interface SteadyBin {
  bin: number
  /** How far the tone's phase turns from one hop to the next. */
  radians: number
  magnitude: number
}

/** Tones are sought in the quietest pairs of neighbouring spectra nearby: in more, if they are about as quiet. */
const QUIET_PAIRS = { fewest: 3, most: 12, withinDb: 4 }
/** Anything nearer to the speech than this may be a held note; anything further below it does no harm. */
const BACKGROUND_DB = { loudest: -8, faintest: -42 }
const FAINTEST_TONE_DB = -76
/** Steadiness runs from 0 for noise to 1 for a pure tone. Few pairs need more, since noise may agree by chance. */
const leastSteadiness = (pairs: number): number => Math.max(0.5, 1.35 / Math.sqrt(pairs))
const BINS = HUM_FFT_SIZE / 2

/**
 * For each second, the bins whose magnitude stays level and whose phase turns evenly in the quietest moments nearby.
 * @param levelsDb of each frame of `analysis`
 */
export async function findHum(analysis: Signal, levelsDb: Float32Array, loudDb: number): Promise<SteadyBin[][]> {
  const readSpectra = spectrumReader(analysis)
  const pairLevelsDb = new Float32Array(Math.floor(analysis.samples / HUM_HOP)).map((_, hop) => {
    const end = Math.min(levelsDb.length, ((hop + 1.5) * HUM_HOP) / HOP_SAMPLES)
    let levelDb = -Infinity
    for (let frame = Math.max(0, ((hop - 0.5) * HUM_HOP) / HOP_SAMPLES) | 0; frame < end; frame += 2) {
      if (levelsDb[frame] > levelDb) levelDb = levelsDb[frame]
    }
    return levelDb - loudDb
  })
  const faintest = (HUM_HOP / Math.SQRT2) * 10 ** ((loudDb + FAINTEST_TONE_DB) / 20)
  const hum: SteadyBin[][] = []
  for (let second = 0; second * ANALYSIS_RATE <= analysis.samples + HUM_HOP; second++) {
    const [first, end] = hopsAround(second, analysis)
    const sortedDb = pairLevelsDb.slice(first, end - 1).sort()
    hum[second] = []
    // The second quietest pair speaks for the background, so that one dropout does not.
    if (
      sortedDb.length < QUIET_PAIRS.most ||
      sortedDb[1] > BACKGROUND_DB.loudest ||
      sortedDb[1] < BACKGROUND_DB.faintest
    )
      continue
    const quietDb = Math.max(
      sortedDb[QUIET_PAIRS.fewest - 1],
      Math.min(sortedDb[QUIET_PAIRS.most - 1], sortedDb[1] + QUIET_PAIRS.withinDb),
    )
    const hops: number[] = []
    for (let hop = first; hop < end - 1 && hops.length < 2 * QUIET_PAIRS.most; hop++) {
      if (pairLevelsDb[hop] <= quietDb) hops.push(hop, hop + 1)
    }
    const bins = steadyBins(await readSpectra(hops))
    hum[second] = bins.filter(({ magnitude }) => magnitude > faintest)
  }
  return hum
}

/** Each pair votes for its turn of phase, by the ratio of its smaller magnitude to its larger. */
function steadyBins(pairs: Float32Array[]): SteadyBin[] {
  const votes = new Float32Array(HUM_FFT_SIZE)
  for (let pair = 0; pair < pairs.length; pair += 2) {
    const [early, late] = [pairs[pair], pairs[pair + 1]]
    for (let at = 2; at < HUM_FFT_SIZE; at += 2) {
      const earlyPower = early[at] * early[at] + early[at + 1] * early[at + 1]
      const latePower = late[at] * late[at] + late[at + 1] * late[at + 1]
      const scale = 2 / (earlyPower + latePower + Math.abs(earlyPower - latePower) + 1e-30)
      votes[at] += scale * (late[at] * early[at] + late[at + 1] * early[at + 1])
      votes[at + 1] += scale * (late[at + 1] * early[at] - late[at] * early[at + 1])
    }
  }
  const count = pairs.length / 2
  const leastVotes = 3 * count * leastSteadiness(count)
  const steady: SteadyBin[] = []
  for (let bin = 2, at = 4; bin < BINS - 1; bin++, at += 2) {
    // A tone turns alike in all the bins that it fills.
    const real = votes[at - 2] + votes[at] + votes[at + 2]
    const imaginary = votes[at - 1] + votes[at + 1] + votes[at + 3]
    if (real * real + imaginary * imaginary < leastVotes * leastVotes) continue
    const powers = new Float64Array(pairs.map((spectrum) => spectrum[at] ** 2 + spectrum[at + 1] ** 2)).sort()
    steady.push({ bin, radians: Math.atan2(imaginary, real), magnitude: Math.sqrt(powers[count - 1]) })
  }
  return steady
}
