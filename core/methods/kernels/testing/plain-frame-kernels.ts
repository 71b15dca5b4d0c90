import { BANDS, STEP_ROW, type Resonator } from '../step-sums.ts'
import { mean, sum } from '../../numerics/statistics.ts'

export function plainAdaptiveHamming(
  samples: Float32Array,
  first: number,
  hop: number,
  periods: Float32Array,
): number[] {
  return Array.from({ length: (periods.length - 1) * hop }, (_, i) => {
    const frame = Math.floor(i / hop)
    const period = periods[frame] + (periods[frame + 1] - periods[frame]) * (i / hop - frame)
    let sum = 0
    for (let lag = -Math.round(period / 2); lag <= Math.round(period / 2); lag++) {
      const covered = Math.max(0, Math.min(1, period / 2 - Math.abs(lag) + 0.5))
      sum += covered * (0.54 + 0.46 * Math.cos((2 * Math.PI * lag) / period)) * samples[first + i + lag]
    }
    return sum / (0.23 * period)
  })
}

export function plainStepSums(
  samples: Float32Array,
  start: number,
  hop: number,
  steps: number,
  resonators: Resonator[],
  scale: number,
): number[] {
  const x = Array.from(samples.subarray(start), (sample) => scale * sample)
  const before = [scale * samples[start - 1], ...x]
  const bands = resonators.map(({ gain, first, second }) => {
    const y = [0, 0]
    x.forEach((sample, n) => y.push(gain * (sample - (n >= 2 ? x[n - 2] : 0)) + first * y[n + 1] + second * y[n]))
    return y.slice(2).map((value) => value ** 2)
  })
  const columns = [
    ...bands,
    x.map((sample, n) => Number(sample * before[n] < 0)),
    x.map((sample, n) => (sample - before[n]) ** 2),
    x.map((sample, n) => (sample - before[n]) ** 4),
    x.map(() => 0),
  ]
  return Array.from({ length: steps }, (_, step) =>
    columns.map((column) => column.slice(step * hop, (step + 1) * hop).reduce((sum, value) => sum + value)),
  ).flat()
}

export function plainTimbre(sums: Float32Array, first: number, hop: number, faintests: Float32Array): number[] {
  return Array.from(faintests, (faintest, frame) => {
    const at = (steps: number, column: number): number => sums[(first + frame + steps) * STEP_ROW.length + column]
    const windowed = (column: number): number =>
      sum([1, 3, 4, 3, 1].map((weight, i) => weight * at(i - 2, column))) / 12
    const nine = (column: number): number[] => Array.from({ length: 9 }, (_, i) => at(i - 4, column))
    const bands = Array.from({ length: BANDS }, (_, band) => windowed(band) + faintest)
    const cepstrum = (order: number): number =>
      sum(bands.map((energy, band) => Math.log(energy) * Math.cos((Math.PI * order * (band + 0.5)) / BANDS)))
    const level = (band: number): number =>
      (Math.max(-60, Math.min(10, 10 * Math.log10(windowed(band) / faintest) - 60)) + 20) / 15
    const energies = nine(STEP_ROW.squaredDifferences).map((energy) => energy + faintest)
    const kurtosis = (hop * mean(nine(STEP_ROW.fourthPowerDifferences)) + 3 * faintest ** 2) / mean(energies) ** 2
    return [
      4 * (windowed(STEP_ROW.crossings) / hop) * (1 - (BANDS * faintest) / sum(bands)) - 1,
      cepstrum(1) / 8 - 0.5,
      -cepstrum(2) / 4,
      level(BANDS / 2) + 0.5,
      level(BANDS - 1) + 1,
      2 * Math.sqrt(energies[4] / mean(energies)) - 2,
      Math.log(Math.min(100, kurtosis)) - 1.5,
      4 * Math.sqrt(1 - mean(energies.map(Math.sqrt)) ** 2 / mean(energies)) - 1,
    ]
  }).flat()
}

const hann = (step: number, steps: number): number => Math.sin((Math.PI * (step + 0.5)) / steps) ** 2

export function plainWindowedPowers(samples: Float32Array, edges: Int32Array): number[] {
  return Array.from({ length: edges.length - 8 }, (_, frame) => {
    const weights = Array.from(samples, (_, i) => {
      const step = edges.findLastIndex((edge) => edge <= i) - frame
      return step >= 0 && step < 8 ? hann(step, 8) : 0
    })
    const meanOf = (value: (sample: number) => number): number =>
      sum(weights.map((weight, i) => weight * value(samples[i]))) / sum(weights)
    const centre = meanOf((sample) => sample)
    return meanOf((sample) => (sample - centre) ** 2)
  })
}

export function plainEvenAmplitude(samples: Float32Array, hop: number): number[] {
  const gainAt = (edge: number): number => {
    const weighted = Array.from(samples, (sample, i) => {
      const step = Math.floor(i / hop) - edge + 3
      return step >= 0 && step < 6 ? hann(step, 6) * sample ** 2 : 0
    })
    return 1 / Math.sqrt(sum(weighted))
  }
  return Array.from(samples, (sample, i) => {
    const step = Math.floor(i / hop)
    return sample * (gainAt(step) + (i / hop - step) * (gainAt(step + 1) - gainAt(step)))
  })
}
