/** One channel of sound, read by range so that a long recording need not fit in memory. */
export interface Signal {
  sampleRate: number
  samples: number
  /** Exactly `count` finite samples, full scale ±1; zeros where the range reaches outside the sound. */
  read(start: number, count: number): Promise<Float32Array>
}

const heldSamples = new WeakMap<Signal, Float32Array>()

export function signalOf(samples: Float32Array, sampleRate: number): Signal {
  const signal: Signal = {
    sampleRate,
    samples: samples.length,
    read(start, count) {
      const range = new Float32Array(count)
      const first = Math.max(0, start)
      const pastLast = Math.min(samples.length, start + count)
      if (pastLast > first) range.set(samples.subarray(first, pastLast), first - start)
      return Promise.resolve(range)
    },
  }
  heldSamples.set(signal, samples)
  return signal
}

/** As `signal.read`, but the caller must not write to the result, which for a signal in memory need be no copy. */
export function borrowRange(signal: Signal, start: number, count: number): Promise<Float32Array> {
  const held = heldSamples.get(signal)
  const isInside = held && start >= 0 && start + count <= held.length
  return isInside ? Promise.resolve(held.subarray(start, start + count)) : signal.read(start, count)
}
