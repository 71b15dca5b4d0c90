import type { Resonator } from '../step-sums.ts'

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
