/** The paper's Table 1: the model's parameters as fitted, and as predicted from the peaks and valleys. */
import { mean, variance } from '../../numerics/statistics.ts'
import type { Mountain } from '../mountains.ts'
import { hertzOfRondo } from '../rondo.ts'
import type { Register, SkeletonPeak } from '../skeleton.ts'
import { predictedMountain } from '../valleys.ts'

/** In the paper's order. */
export const PARAMETERS = ['riseSeconds', 'riseAmplitude', 'fallSeconds', 'fallAmplitude'] as const
export type Parameter = (typeof PARAMETERS)[number]

export const SOURCES = ['fitted', 'predicted', 'error'] as const
export type Source = (typeof SOURCES)[number]

export const AMPLITUDE_SCALES = ['rondo', 'semitones'] as const
export type AmplitudeScale = (typeof AMPLITUDE_SCALES)[number]

export interface PeakParameters {
  /** The peak's height on the RONDO scale. */
  rondo: number
  predicted: Record<Parameter, number>
  /** Absent from a peak that was placed or moved by hand. */
  fitted?: Record<Parameter, number>
}

export interface Spread {
  count: number
  mean: number
  /** Null for one value. */
  sd: number | null
  /** The 5th, 25th, 50th, 75th and 95th. */
  percentiles: number[]
}

export interface ParameterGroup {
  label: string
  peaks: number
  /** These count towards `predicted` alone. */
  movedByHand: number
  meanPeakRondo: number
  /** `error` is the absolute difference of the other two. Null without a value. */
  parameters: Record<Parameter, Record<Source, Spread | null>>
}

const PERCENTILE_SHARES = [0.05, 0.25, 0.5, 0.75, 0.95]

function flattened({ rise, fall }: Pick<Mountain, 'rise' | 'fall'>): Record<Parameter, number> {
  return {
    riseSeconds: rise.seconds,
    riseAmplitude: rise.amplitude,
    fallSeconds: fall.seconds,
    fallAmplitude: fall.amplitude,
  }
}

export function peakParameters(peak: SkeletonPeak, register: Register): PeakParameters {
  const mountain = predictedMountain(peak, register)
  return { rondo: mountain.peak, predicted: flattened(mountain), fitted: peak.fitted && flattened(peak.fitted) }
}

/** Each amplitude as the interval between the peak and the level towards which its slope tends. */
export function inSemitones({ rondo, predicted, fitted }: PeakParameters, register: Register): PeakParameters {
  const interval = (amplitude: number): number =>
    12 * Math.log2(hertzOfRondo(rondo, register) / hertzOfRondo(rondo + amplitude, register))
  const converted = (it: Record<Parameter, number>): Record<Parameter, number> => ({
    ...it,
    riseAmplitude: interval(it.riseAmplitude),
    fallAmplitude: interval(it.fallAmplitude),
  })
  return { rondo, predicted: converted(predicted), fitted: fitted && converted(fitted) }
}

function spreadOf(values: number[]): Spread | null {
  if (values.length === 0) return null
  const sorted = Float64Array.from(values).sort()
  const percentiles = PERCENTILE_SHARES.map((share) => {
    const place = share * (sorted.length - 1)
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
    return below + (place % 1) * (above - below)
  })
  const sd = values.length > 1 ? Math.sqrt(variance(values)) : null
  return { count: values.length, mean: mean(values), sd, percentiles }
}

/** Of one peak or more. */
export function parameterGroup(label: string, peaks: readonly PeakParameters[]): ParameterGroup {
  const pairs = peaks.flatMap(({ fitted, predicted }) => (fitted ? { fitted, predicted } : []))
  const spreads = (name: Parameter): Record<Source, Spread | null> => ({
    fitted: spreadOf(pairs.map(({ fitted }) => fitted[name])),
    predicted: spreadOf(peaks.map(({ predicted }) => predicted[name])),
    error: spreadOf(pairs.map(({ fitted, predicted }) => Math.abs(fitted[name] - predicted[name]))),
  })
  return {
    label,
    peaks: peaks.length,
    movedByHand: peaks.length - pairs.length,
    meanPeakRondo: mean(peaks.map(({ rondo }) => rondo)),
    parameters: Object.fromEntries(PARAMETERS.map((name) => [name, spreads(name)])) as ParameterGroup['parameters'],
  }
}

/** In the order of their labels, with 2 before 10 and the blank one last. */
export function parameterGroups(peaks: readonly (PeakParameters & { label: string })[]): ParameterGroup[] {
  const collator = new Intl.Collator('en', { numeric: true })
  return [...Map.groupBy(peaks, ({ label }) => label)]
    .sort(([a], [b]) => Number(a === '') - Number(b === '') || collator.compare(a, b))
    .map(([label, members]) => parameterGroup(label, members))
}

/** The `most` groups that have the most peaks, in the order given. */
export function largestGroups(groups: readonly ParameterGroup[], most: number): ParameterGroup[] {
  const kept = new Set(groups.toSorted((a, b) => b.peaks - a.peaks).slice(0, most))
  return groups.filter((group) => kept.has(group))
}
