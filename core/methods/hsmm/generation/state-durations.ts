import { sum } from '../../numerics/statistics.ts'
import type { Gaussian } from '../model-set.ts'

/**
 * The likeliest whole durations that fill `frames`: d = μ + ρ σ², with one ρ for the unit (Yoshimura et al. 1998).
 * No state gets less than a frame, unless the unit has fewer frames than states.
 */
export function stateDurations({ means, variances }: Gaussian, frames: number): number[] {
  const shortest = frames < means.length ? 0 : 1
  const isHeld = means.map(() => false)
  let durations: number[]
  do {
    const free = (values: number[]): number => sum(values.filter((_, state) => !isHeld[state]))
    const stretch = (frames - shortest * isHeld.filter(Boolean).length - free(means)) / free(variances)
    durations = means.map((mean, state) => (isHeld[state] ? shortest : mean + stretch * variances[state]))
    durations.forEach((duration, state) => (isHeld[state] ||= duration < shortest))
  } while (durations.some((duration) => duration < shortest))

  let reached = 0
  return durations.map((duration) => -Math.round(reached) + Math.round((reached += duration)))
}
