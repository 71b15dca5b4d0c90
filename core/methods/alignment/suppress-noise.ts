/**
 * The noise suppression that the shipped model was trained with, after Kim and Stern's power-normalised cepstra:
 * in each band the lower envelope is subtracted, and what follows a peak is masked.
 */

const POWER_MEMORY = 0.7
const RISING_MEMORY = 0.995
const FALLING_MEMORY = 0.5
const PEAK_DECAY = 0.85
const MASKED_SHARE = 0.2
const LEAST_GAIN = 1 / 20
const SMOOTHING_BANDS = 4
/** The noise starts from the least power in this many frames, since a recording may begin with speech. */
const OPENING_FRAMES = 30

function followBelow(envelope: number, value: number): number {
  const memory = value >= envelope ? RISING_MEMORY : FALLING_MEMORY
  return memory * envelope + (1 - memory) * value
}

/** Changes `energies` [frame × band] in place. */
export function suppressNoise(energies: Float32Array, bands: number): void {
  const power = Float64Array.from(energies.subarray(0, bands))
  const noise = power.slice()
  energies.subarray(0, OPENING_FRAMES * bands).forEach((energy, i) => {
    noise[i % bands] = Math.min(noise[i % bands], energy)
  })
  const floor = noise.map((value) => value * LEAST_GAIN)
  const peak = new Float64Array(bands)
  const summedGains = new Float64Array(bands + 1)
  for (let row = 0; row < energies.length; row += bands) {
    for (let band = 0; band < bands; band++) {
      power[band] = POWER_MEMORY * power[band] + (1 - POWER_MEMORY) * energies[row + band] + 1e-30
      noise[band] = followBelow(noise[band], power[band])
      const signal = Math.max(power[band] - noise[band], 1e-30)
      floor[band] = followBelow(floor[band], signal)
      peak[band] = Math.max(signal, PEAK_DECAY * peak[band])
      const heard = signal < PEAK_DECAY * peak[band] ? MASKED_SHARE * peak[band] : signal
      const gain = Math.max(heard, floor[band]) / power[band]
      summedGains[band + 1] = summedGains[band] + Math.min(1 / LEAST_GAIN, Math.max(LEAST_GAIN, gain))
    }
    for (let band = 0; band < bands; band++) {
      const low = Math.max(0, band - SMOOTHING_BANDS)
      const high = Math.min(bands, band + SMOOTHING_BANDS + 1)
      energies[row + band] *= (summedGains[high] - summedGains[low]) / (high - low)
    }
  }
}
