/**
 * A Blackman-windowed sinc low-pass with unit gain at 0 Hz.
 * @param centre where among the taps its peak lies, which may be between two
 * @param cutoff in cycles a sample, where the gain is a half
 */
export function sincWeights(taps: number, centre: number, cutoff: number): Float32Array {
  const weights = Float64Array.from({ length: taps }, (_, tap) => {
    const angle = 2 * Math.PI * cutoff * (tap - centre)
    const turn = Math.PI * Math.min(1, Math.abs(tap - centre) / (taps / 2))
    return (angle === 0 ? 1 : Math.sin(angle) / angle) * (0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn))
  })
  const gain = weights.reduce((sum, weight) => sum + weight, 0)
  return Float32Array.from(weights, (weight) => weight / gain)
}
