/** How loud speech and its background are. Energies are [frame × band]. */

/** Activity is judged in groups of this many bands. */
const GROUP_BANDS = 5
/** Activity rises from 0 to 1 between these levels above the background. */
const INACTIVE_DB = 5
const ACTIVE_DB = 20
/** The background counts as at least this share of the level of speech. */
const LEAST_BACKGROUND = 1e-4

const quantile = (sorted: Float32Array, share: number): number => sorted[Math.floor(share * sorted.length)] ?? 0

/** The mean band energy of loud speech, and the frames that are nearer to it than to the background, in decibels. */
export function measureLevel(energies: Float32Array, bands: number): { level: number; loud: Uint8Array } {
  const powers = new Float32Array(energies.length / bands)
  for (let i = 0; i < energies.length; i++) powers[Math.floor(i / bands)] += energies[i] / bands
  const sorted = powers.toSorted()
  const peak = quantile(sorted, 0.99) || sorted.at(-1) || 1
  const threshold = peak * Math.sqrt(Math.max(quantile(sorted, 0.05) / peak, 1e-5))
  const above = sorted.filter((power) => power > threshold)
  return { level: quantile(above, 0.8) || peak, loud: Uint8Array.from(powers, (power) => Number(power > threshold)) }
}

/** For each group of `rows` frames, from 0 to 1: how far any part of the spectrum rises above its background. */
export function measureActivity(energies: Float32Array, bands: number, rows: number, level: number): Float32Array {
  const activity = new Float32Array(energies.length / bands / rows)
  const powers = new Float32Array(activity.length)
  for (let first = 0; first < bands; first += GROUP_BANDS) {
    powers.fill(0)
    for (let row = 0; row < rows * powers.length; row++) {
      for (let band = first; band < first + GROUP_BANDS; band++)
        powers[Math.floor(row / rows)] += energies[row * bands + band]
    }
    const background = quantile(powers.toSorted(), 0.1) + rows * GROUP_BANDS * level * LEAST_BACKGROUND
    for (let frame = 0; frame < powers.length; frame++) {
      const decibels = 10 * Math.log10(powers[frame] / background)
      activity[frame] = Math.max(activity[frame], Math.min(1, (decibels - INACTIVE_DB) / (ACTIVE_DB - INACTIVE_DB)))
    }
  }
  return activity
}
