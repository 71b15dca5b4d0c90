// Plain twins of the kernels that the tracker uses: double precision, no SIMD, no fast transform.
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import type { CepstrumPlan } from '../cepstrum.ts'
import { REACH, STEP_CODES, UNITS_PER_NAT } from '../contour-search.ts'
import type { Layer } from '../dense-layer.ts'
import type { Comparison } from '../periodicity.ts'
import type { FilterBank } from '../polyphase.ts'

export function noise(count: number, seed: number): Float32Array {
  const random = seededRandom(seed)
  return new Float32Array(count).map(() => drawNormal(random))
}

/** Infinite if the lengths differ, and NaN if any value is. */
export function largestDifference(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) return Infinity
  return Array.from(actual).reduce((most, value, i) => Math.max(most, Math.abs(value - expected[i])), 0)
}

const list = <Value>(length: number, value: (i: number) => Value): Value[] => Array.from({ length }, (_, i) => value(i))
const sum = (length: number, term: (i: number) => number): number => list(length, term).reduce((a, b) => a + b, 0)

export function plainPolyphase(
  input: Float32Array,
  bank: FilterBank,
  first: number,
  stride: number,
  count: number,
): number[] {
  return list(count, (i) => {
    const position = first + i * stride
    const row = Math.round((position % 1) * bank.phases)
    return sum(bank.taps, (tap) => input[Math.floor(position) + tap] * bank.weights[row * bank.taps + tap])
  })
}

export function plainConvolve(input: Float32Array, weights: Float32Array): number[] {
  return list(input.length, (i) =>
    sum(weights.length, (tap) => weights[tap] * (input[i + tap - (weights.length - 1) / 2] ?? 0)),
  )
}

export function plainCepstra(samples: Float32Array, hop: number, frames: number, plan: CepstrumPlan): number[] {
  const size = plan.window.length
  const angle = (2 * Math.PI) / size
  return list(frames, (frame) => {
    const project = (wave: (radians: number) => number, bin: number): number =>
      sum(size, (i) => samples[frame * hop + i] * plan.window[i] * wave(angle * bin * i))
    const magnitudes = list(size / 2, (bin) => Math.hypot(project(Math.cos, bin), project(Math.sin, bin)))
    const mean = sum(size / 2, (bin) => magnitudes[bin]) / (size / 2)
    const weighted = sum(size / 2, (bin) => magnitudes[bin] * plan.magnitudeWeights[bin])
    const blend = magnitudes.map(
      (magnitude, bin) =>
        plan.logWeights[bin] * Math.log(magnitude / mean + plan.floor) +
        (plan.magnitudeWeights[bin] * magnitude) / weighted,
    )
    const cepstrum = list(size, (lag) =>
      sum(size / 2, (bin) => (bin === 0 ? 1 : 2) * blend[bin] * Math.cos(angle * bin * lag)),
    )
    return Array.from(plan.starts, (start, point) =>
      sum(8, (tap) => cepstrum[start + tap] * plan.interpolation[8 * point + tap]),
    )
  }).flat()
}

/** The step codes of every frame, starting from level paths. Of equal steps the highest wins. */
export function plainSurvivorMoves(scores: Float32Array, states: number, transitions: Float32Array): number[] {
  const units = (nats: number): number => Math.trunc(nats * UNITS_PER_NAT)
  let survivors = list(states, () => ({ total: 0, code: REACH }))
  return list(scores.length / states, (frame) => {
    survivors = list(states, (state) => {
      let best = { total: -Infinity, code: -1 }
      for (let code = 0; code < STEP_CODES; code++) {
        const from = survivors[state - (code - REACH)]
        if (!from) continue
        const total =
          from.total + units(transitions[from.code * STEP_CODES + code]) + units(scores[frame * states + state])
        if (total >= best.total) best = { total, code }
      }
      return best
    })
    return survivors.map(({ code }) => code)
  }).flat()
}

export function plainPeriodicity(
  samples: Float32Array,
  centre: number,
  expected: number,
  comparison: Comparison,
): { period: number; correlation: number; power: number } {
  const length = Math.round(Math.max(comparison.windowPeriods * expected, comparison.shortestWindowSamples))
  const taper = list(length, (i) => (1 - ((2 * i + 1) / length - 1) ** 2) ** 2)
  const product = (lag: number, a: number, b: number): number => {
    const start = centre + Math.trunc(comparison.shiftPeriods * expected) - Math.floor((length + lag - 1) / 2)
    return sum(length, (i) => taper[i] * samples[start + a + i] * samples[start + b + i])
  }
  const at = (lag: number): number => product(lag, 0, lag) / Math.sqrt(product(lag, 0, 0) * product(lag, lag, lag))
  let lag = Math.round(expected)
  const power = (product(lag, 0, 0) + product(lag, lag, lag)) / 2 / sum(length, (i) => taper[i])
  for (let climbs = Math.ceil(comparison.tolerance * expected); climbs > 0; climbs--) {
    const uphill = at(lag + 1) >= at(lag - 1) ? lag + 1 : lag - 1
    if (at(uphill) > at(lag)) lag = uphill
  }
  const [below, peak, above] = [at(lag - 1), at(lag), at(lag + 1)]
  if (peak <= below || peak < above) return { period: expected, correlation: peak, power }
  const [slope, bend] = [(above - below) / 2, (above + below) / 2 - peak]
  const offset = -slope / (2 * bend)
  const squaredRadians = (-2 * bend) / Math.max(-bend, peak)
  return {
    period: lag + offset * (1 + (squaredRadians * (1 - 4 * offset ** 2)) / 12),
    correlation: peak - slope ** 2 / (4 * bend),
    power,
  }
}

export function plainLayer(
  { weights, biases }: Layer,
  values: Float32Array,
  count: number,
  stride: number,
  offsets: Int32Array,
): number[] {
  return list(count, (row) =>
    Array.from(biases, (bias, unit) =>
      Math.max(
        0,
        bias +
          sum(offsets.length, (input) => values[row * stride + offsets[input]] * weights[input * biases.length + unit]),
      ),
    ),
  ).flat()
}
