/**
 * Feature-space MLLR (Gales 1998): the affine map of a speaker's cepstra under which they fit the model best. One
 * matrix serves the cepstra and their differences, and each senone counts as one Gaussian, so seconds of speech suffice.
 */
import { FRAME_SIZE, ORDER, STREAMS } from '../kernels/tied-mixtures.ts'
import { solvePositiveDefinite } from '../numerics/cholesky.ts'
import type { Moments } from './acoustic-model.ts'

/** A row of the transform has a weight for each cepstrum and then a bias. */
const ROW = ORDER + 1
/** For each row, the products x x′ / variance and then x × mean / variance. Last comes the count of frames. */
const ROW_SUMS = ROW * ROW + ROW
export const TRANSFORM_SUMS = ORDER * ROW_SUMS + 1
/** The identity counts as this many frames. */
const PRIOR_FRAMES = 300
const SWEEPS = 5

export const IDENTITY = Array.from({ length: ORDER * ROW }, (_, i) => Number(i % ROW === Math.floor(i / ROW)))

/** @param frames [frame × FRAME_SIZE] */
export function applyTransform(transform: number[], frames: Float32Array): Float32Array {
  const weights = Float32Array.from(transform)
  const result = new Float32Array(frames.length)
  for (let at = 0; at < frames.length; at += ORDER) {
    for (let row = 0; row < ORDER; row++) {
      let value = at % FRAME_SIZE === 0 ? weights[row * ROW + ORDER] : 0
      for (let i = 0; i < ORDER; i++) value += weights[row * ROW + i] * frames[at + i]
      result[at + row] = value
    }
  }
  return result
}

/** Adds untransformed frames that belong to one state, which is a weighted product of Gaussians. */
export function addTransformSums(
  sums: Float64Array,
  frames: Float32Array,
  targets: (Moments & { weight: number })[],
): void {
  const products = new Float64Array(ROW * ROW)
  const totals = new Float64Array(ROW)
  const extended = new Float64Array(ROW)
  for (let stream = 0; stream < STREAMS; stream++) {
    products.fill(0)
    totals.fill(0)
    extended[ORDER] = Number(stream === 0)
    for (let at = stream * ORDER; at < frames.length; at += FRAME_SIZE) {
      for (let i = 0; i < ORDER; i++) extended[i] = frames[at + i]
      for (let i = 0; i < ROW; i++) {
        totals[i] += extended[i]
        for (let j = 0; j <= i; j++) products[i * ROW + j] += extended[i] * extended[j]
      }
    }
    for (let row = 0; row < ORDER; row++) {
      let precision = 0
      let pull = 0
      for (const { means, variances, weight } of targets) {
        precision += weight / variances[stream * ORDER + row]
        pull += (weight * means[stream * ORDER + row]) / variances[stream * ORDER + row]
      }
      for (let i = 0; i < ROW; i++) {
        sums[row * ROW_SUMS + ROW * ROW + i] += pull * totals[i]
        for (let j = 0; j <= i; j++) sums[row * ROW_SUMS + i * ROW + j] += precision * products[i * ROW + j]
      }
    }
  }
  sums[TRANSFORM_SUMS - 1] += frames.length / FRAME_SIZE
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((total, value, i) => total + value * b[i], 0)

/** A column of the matrix's inverse, to which the cofactors of that row are proportional; 0 stands for the bias. */
function cofactors(transform: number[], row: number): Float64Array | undefined {
  const normal = new Float64Array(ORDER * ORDER)
  for (let at = 0; at < transform.length; at += ROW) {
    for (let i = 0; i < ORDER; i++)
      for (let j = 0; j <= i; j++) normal[i * ORDER + j] += transform[at + i] * transform[at + j]
  }
  const column = Float64Array.from(transform.slice(row * ROW, row * ROW + ORDER))
  return solvePositiveDefinite(normal, column) ? Float64Array.of(...column, 0) : undefined
}

/** Maximises the likelihood a row at a time, under a Gaussian prior round the identity. */
export function estimateTransform(sums: Float64Array, priorFrames = PRIOR_FRAMES): number[] {
  const frames = sums[TRANSFORM_SUMS - 1]
  const transform = [...IDENTITY]
  for (let step = 0; step < SWEEPS * ORDER; step++) {
    const row = step % ORDER
    const products = sums.slice(row * ROW_SUMS, row * ROW_SUMS + ROW * ROW)
    const pull = sums.slice(row * ROW_SUMS + ROW * ROW, (row + 1) * ROW_SUMS)
    for (let i = 0; i < ROW; i++) {
      const stiffness = (priorFrames / frames) * products[i * ROW + i]
      products[i * ROW + i] += stiffness
      if (i === row) pull[i] += stiffness
    }
    const cofactor = cofactors(transform, row)
    if (!cofactor) return [...IDENTITY]
    const direction = cofactor.slice()
    if (!solvePositiveDefinite(products.slice(), direction) || !solvePositiveDefinite(products, pull))
      return [...IDENTITY]
    const [a, b] = [dot(cofactor, direction), dot(cofactor, pull)]
    const scale = (Math.sqrt(b * b + 4 * a * STREAMS * frames) - b) / (2 * a)
    for (let i = 0; i < ROW; i++) transform[row * ROW + i] = scale * direction[i] + pull[i]
  }
  return transform
}
