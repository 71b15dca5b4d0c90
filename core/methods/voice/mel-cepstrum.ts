/**
 * Mel-cepstral analysis (Fukada et al. 1992). The model is log |H(ω)|² = 2 Σ c_m cos(m ω̃), with ω̃ the phase of a
 * first-order all-pass filter. The coefficients minimise the unbiased criterion, which is convex:
 *
 *     mean over ω of  exp R − R − 1,   R = log P(ω) − log |H(ω)|²
 *
 * With r_k the mean of exp(R) cos(k ω̃), Newton's step solves  Σ_n (r_|m−n| + r_m+n) Δ_n = r_m − (−α)^m.
 */
import { warpedFrequency } from '../hsmm/spectra/spectral-streams.ts'
import { solvePositiveDefinite } from '../numerics/cholesky.ts'

const MOST_STEPS = 30

/** Gives the coefficients for a power spectrum of `bins` positive values from 0 to half the rate. The result is reused. */
type MelCepstralAnalysis = (powers: ArrayLike<number>) => Float64Array

/** It stops once no coefficient moves by more than `tolerance`, and the error left is far smaller. */
export function melCepstralAnalysis(
  bins: number,
  size: number,
  warping: number,
  tolerance = 0.02,
): MelCepstralAnalysis {
  const lags = 2 * size - 1
  const frequencies = Float64Array.from({ length: bins }, (_, bin) => (Math.PI * bin) / (bins - 1))
  const shares = frequencies.map((_, bin) => (bin === 0 || bin === bins - 1 ? 0.5 : 1) / (bins - 1))
  const stretches = frequencies.map((at) => (1 - warping ** 2) / (1 - 2 * warping * Math.cos(at) + warping ** 2))
  /** [bins × lags] */
  const cosines = Float64Array.from({ length: bins * lags }, (_, cell) =>
    Math.cos((cell % lags) * warpedFrequency(frequencies[Math.floor(cell / lags)], warping)),
  )
  const [cepstrum, gradient] = [0, 1].map(() => new Float64Array(size))
  const correlations = new Float64Array(lags)
  const hessian = new Float64Array(size * size)

  /** The cosine series of the log spectrum over the warped axis. */
  function start(powers: ArrayLike<number>): void {
    cepstrum.fill(0)
    for (let bin = 0; bin < bins; bin++) {
      const weighed = shares[bin] * stretches[bin] * Math.log(powers[bin])
      for (let order = 0; order < size; order++) cepstrum[order] += weighed * cosines[bin * lags + order]
    }
    cepstrum[0] /= 2
  }

  function correlate(powers: ArrayLike<number>): void {
    correlations.fill(0)
    for (let bin = 0, row = 0; bin < bins; bin++, row += lags) {
      let logGain = 0
      for (let order = 0; order < size; order++) logGain += cepstrum[order] * cosines[row + order]
      const residual = shares[bin] * powers[bin] * Math.exp(-2 * logGain)
      for (let lag = 0; lag < lags; lag++) correlations[lag] += residual * cosines[row + lag]
    }
  }

  return (powers) => {
    start(powers)
    for (let step = 0, moved = Infinity; step < MOST_STEPS && moved > tolerance; step++) {
      correlate(powers)
      for (let row = 0, target = 1; row < size; row++, target *= -warping) {
        gradient[row] = correlations[row] - target
        for (let column = 0; column <= row; column++) {
          hessian[row * size + column] = correlations[row - column] + correlations[row + column]
        }
      }
      if (!solvePositiveDefinite(hessian, gradient)) break
      moved = 0
      for (let order = 0; order < size; order++) {
        cepstrum[order] += gradient[order]
        moved = Math.max(moved, Math.abs(gradient[order]))
      }
    }
    return cepstrum
  }
}
