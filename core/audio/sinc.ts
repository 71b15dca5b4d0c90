/**
 * A Blackman-windowed sinc low-pass with unit gain at 0 Hz.
 * @param centre where among the taps its peak lies, which may be between two
 * @param cutoff in cycles a sample, where the gain is a half
 */
export function sincWeights(taps: number, centre: number, cutoff: number): Float32Array {
  // Plain loops, since resynthesis asks for these at every period.
  const exact: number[] = []
  let gain = 0
  for (let tap = 0; tap < taps; tap++) {
    const angle = 2 * Math.PI * cutoff * (tap - centre)
    const turn = Math.PI * Math.min(1, Math.abs(tap - centre) / (taps / 2))
    exact.push((angle === 0 ? 1 : Math.sin(angle) / angle) * (0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn)))
    gain += exact[tap]
  }
  const weights = new Float32Array(taps)
  for (let tap = 0; tap < taps; tap++) weights[tap] = exact[tap] / gain
  return weights
}
