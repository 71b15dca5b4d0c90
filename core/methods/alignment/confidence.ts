/** Judges words by the misfit of their phones (see `Segment`). */
import { mean } from '../numerics/statistics.ts'

/** Over many phones, the mean misfit of the right text stays under this, and that of another text above it. */
const DOUBTFUL_MISFIT = 0.34
/** A single phone is allowed this much more, and n phones 1/√n of it. */
const ALLOWANCE = 0.25
/** This much less misfit raises the odds e-fold. */
const MISFIT_SCALE = 0.08

/**
 * From 0 to 1, for one or more phones.
 * @param isPicked the phones were free to pick their place among much other speech, and so get no allowance
 */
export function confidenceOf(misfits: number[], isPicked = false): number {
  const excess = mean(misfits) - DOUBTFUL_MISFIT - (isPicked ? 0 : ALLOWANCE / Math.sqrt(misfits.length))
  return 1 / (1 + Math.exp(excess / MISFIT_SCALE))
}

export const isCredible = (misfits: number[]): boolean => misfits.length > 0 && confidenceOf(misfits) >= 0.5
