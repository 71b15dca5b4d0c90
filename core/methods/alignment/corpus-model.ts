/**
 * What the corpus's own phones sound like on the fine grid, and how long they last. Each state of a phone is a Gaussian,
 * drawn towards that of the phone's class by as much as it lacks frames, so a phone heard once cannot confirm its own errors.
 */
import { STATES } from './acoustic-model.ts'
import { FINE_SIZE } from './normalise.ts'
import type { Unit } from './phone-mapping.ts'

export interface PhoneModel {
  /** [state × FINE_SIZE] */
  means: number[]
  /** The mean of the logarithm of its seconds. */
  logDuration: number
}

export interface CorpusModel {
  /** By `phoneKey`. */
  phones: Record<string, PhoneModel>
  /** By `classKey`. Variances are about the means of the class's phones. */
  classes: Record<string, PhoneModel & { variances: number[] }>
  /** By `boundaryKey`: how much later than the aligner people put such a boundary, in seconds. */
  shifts: Record<string, number>
}

/** For each state its count of frames, sums and squares; then the count of tokens and the sum of their log durations. */
const STATE_SUMS = 1 + 2 * FINE_SIZE
const TOKENS = STATES * STATE_SUMS
export const PHONE_SUMS = TOKENS + 2
/** What a class counts as beside a phone, and all phones beside a class. */
const PRIOR_FRAMES = 40
const PRIOR_VARIANCE_FRAMES = 500
const PRIOR_TOKENS = 5
/** The count of the aligner's errors at one kind of boundary, their sum, and the sum of their squares. */
export const ERROR_SUMS = 3
/** Standard deviations, before any correction is seen: of a person's convention, and of one error about it. */
const SHIFT_SPREAD_SECONDS = 0.01
const ERROR_SPREAD_SECONDS = 0.03

export const PAUSE_KEY = 'pause'
export const classKey = ({ opening, closing, isLong }: Unit): string => `${opening}-${closing}${isLong ? ' long' : ''}`
export const phoneKey = (unit: Unit): string => `${classKey(unit)}/${unit.ipa}`
export const boundaryKey = (left?: Unit, right?: Unit): string =>
  `${left?.closing ?? PAUSE_KEY}|${right?.opening ?? PAUSE_KEY}`

/** @param frames [frame × FINE_SIZE] */
export function addFrames(sums: Float64Array, state: number, frames: Float32Array): void {
  const first = state * STATE_SUMS
  for (let at = 0; at < frames.length; at += FINE_SIZE) {
    sums[first]++
    for (let i = 0; i < FINE_SIZE; i++) {
      sums[first + 1 + i] += frames[at + i]
      sums[first + 1 + FINE_SIZE + i] += frames[at + i] ** 2
    }
  }
}

export function addDuration(sums: Float64Array, seconds: number): void {
  sums[TOKENS]++
  sums[TOKENS + 1] += Math.log(seconds)
}

/** Four digits keep the stored model small. */
export const rounded = (value: number): number => Number(value.toPrecision(4))

const eachValue = (of: (count: number, sum: number, at: number) => number): number[] =>
  Array.from({ length: STATES * FINE_SIZE }, (_, at) => {
    const count = Math.floor(at / FINE_SIZE) * STATE_SUMS
    return rounded(of(count, count + 1 + (at % FINE_SIZE), at))
  })

function totalOf(members: Float64Array[], index: number): number {
  return members.reduce((total, sums) => total + sums[index], 0)
}

function meansOf(members: Float64Array[], prior?: PhoneModel): PhoneModel {
  const [frames, tokens] = prior ? [PRIOR_FRAMES, PRIOR_TOKENS] : [1, 0]
  return {
    means: eachValue(
      (count, sum, at) =>
        (totalOf(members, sum) + frames * (prior?.means[at] ?? 0)) / (totalOf(members, count) + frames),
    ),
    logDuration: rounded(
      (totalOf(members, TOKENS + 1) + tokens * (prior?.logDuration ?? 0)) / (totalOf(members, TOKENS) + tokens),
    ),
  }
}

function variancesOf(members: Float64Array[], prior?: number[]): number[] {
  return eachValue((count, sum, at) => {
    const scatter = members.reduce(
      (total, sums) => total + sums[sum + FINE_SIZE] - sums[sum] ** 2 / (sums[count] || 1),
      0,
    )
    const frames = prior ? PRIOR_VARIANCE_FRAMES : 1
    return (scatter + frames * (prior?.[at] ?? 1)) / (totalOf(members, count) + frames)
  })
}

/** The posterior mean. People correct the worst errors, so a few or scattered ones must move little. */
function shiftOf([count, sum, squares]: Float64Array): number {
  const variance = (squares - sum ** 2 / count + 2 * ERROR_SPREAD_SECONDS ** 2) / (count + 1)
  return rounded(sum / (count + variance / SHIFT_SPREAD_SECONDS ** 2))
}

export function estimateCorpusModel(
  phoneSums: Map<string, Float64Array>,
  errors: Map<string, Float64Array>,
): CorpusModel {
  const model: CorpusModel = { phones: {}, classes: {}, shifts: {} }
  for (const [key, sums] of errors) model.shifts[key] = shiftOf(sums)
  if (phoneSums.size === 0) return model
  const all = [...phoneSums.values()]
  const [means, variances] = [meansOf(all), variancesOf(all)]
  const classOf = (key: string): string => key.slice(0, key.indexOf('/'))
  for (const [key, sums] of phoneSums) {
    const members = (): Float64Array[] =>
      [...phoneSums].filter(([other]) => classOf(other) === classOf(key)).map(([, it]) => it)
    model.classes[classOf(key)] ??= { ...meansOf(members(), means), variances: variancesOf(members(), variances) }
    model.phones[key] = meansOf([sums], model.classes[classOf(key)])
  }
  return model
}
