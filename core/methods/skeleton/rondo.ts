/**
 * The RONDO scale λ: 1 at the top of a register and 2 at its bottom. Log F0 is linear in the gain of a resonator,
 *
 *     A(λ) = 1 / √((1 − kλ)² + 4ζ²kλ),   k = 1 − 2ζ²
 *
 * The paper's own formulas are illegible in our copy; docs/reference/measures.md gives the reconstruction.
 */
import type { Register } from './skeleton.ts'

export const RONDO_TOP = 1
export const RONDO_BOTTOM = 2

const DAMPING = 0.237
const K = 1 - 2 * DAMPING ** 2

const gain = (rondo: number): number => 1 / Math.sqrt((1 - K * rondo) ** 2 + 4 * DAMPING ** 2 * K * rondo)
const [TOP_GAIN, BOTTOM_GAIN] = [gain(RONDO_TOP), gain(RONDO_BOTTOM)]

export function hertzOfRondo(rondo: number, { bottomHz, topHz }: Register): number {
  return bottomHz * (topHz / bottomHz) ** ((gain(rondo) - BOTTOM_GAIN) / (TOP_GAIN - BOTTOM_GAIN))
}

/** F0 outside the register is taken to its nearer edge. */
export function rondoOfHertz(hz: number, { bottomHz, topHz }: Register): number {
  const height = Math.log(hz / bottomHz) / Math.log(topHz / bottomHz)
  if (height >= 1) return RONDO_TOP
  if (height <= 0) return RONDO_BOTTOM
  const wanted = BOTTOM_GAIN + height * (TOP_GAIN - BOTTOM_GAIN)
  return 1 + Math.sqrt(Math.max(0, 1 / wanted ** 2 - (1 - K ** 2))) / K
}
