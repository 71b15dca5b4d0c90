import type { Signal } from './signal.ts'

/** After this many periods of the cutoff the filter has forgotten its start, to within 150 dB. */
const SETTLING_PERIODS = 4
/** Keeps the state out of the denormal numbers, which are slow, during digital silence. */
const BIAS = 1e-30

/** A second-order Butterworth high-pass run forwards and backwards: no delay, and half the amplitude at the cutoff. */
export function highPassed(signal: Signal, cutoffHz: number): Signal {
  const warped = Math.tan((Math.PI * cutoffHz) / signal.sampleRate)
  const gain = 1 / (1 + Math.SQRT2 * warped + warped ** 2)
  const feedback1 = 2 * (warped ** 2 - 1) * gain
  const feedback2 = (1 - Math.SQRT2 * warped + warped ** 2) * gain
  const margin = Math.ceil((SETTLING_PERIODS * signal.sampleRate) / cutoffHz)
  return {
    sampleRate: signal.sampleRate,
    samples: signal.samples,
    async read(start, count) {
      const samples = await signal.read(start - margin, count + 2 * margin)
      filterInPlace(samples, 1, gain, feedback1, feedback2)
      filterInPlace(samples, -1, gain, feedback1, feedback2)
      const range = samples.subarray(margin, margin + count)
      return range.fill(0, 0, Math.max(0, -start)).fill(0, Math.max(0, signal.samples - start))
    },
  }
}

function filterInPlace(
  samples: Float32Array,
  direction: 1 | -1,
  gain: number,
  feedback1: number,
  feedback2: number,
): void {
  let in1 = 0
  let in2 = 0
  let out1 = 0
  let out2 = 0
  for (let left = samples.length, i = direction > 0 ? 0 : left - 1; left > 0; left--, i += direction) {
    const input = samples[i]
    const output = gain * (input - 2 * in1 + in2) + BIAS - feedback2 * out2 - feedback1 * out1
    samples[i] = output
    in2 = in1
    in1 = input
    out2 = out1
    out1 = output
  }
}
