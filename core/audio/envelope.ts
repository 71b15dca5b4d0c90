import type { Signal } from './signal.ts'

export const ENVELOPE_STEP_SECONDS = 0.01
const STEPS_PER_READ = 2000

/** A recording's outline, small enough to keep, from which any long stretch is drawn without reading the audio. */
export interface Envelope {
  /** The largest absolute sample. */
  peak: number
  /** Minimum and maximum of each step, interleaved, with ±127 standing for `peak`. */
  extremes: Int8Array
}

/** Minimum and maximum of `columns` equal stretches of `values`, interleaved. */
export function columnExtremes(values: ArrayLike<number>, columns: number): Float32Array {
  const extremes = new Float32Array(2 * columns)
  for (let column = 0; column < columns && values.length > 0; column++) {
    const first = Math.floor((column * values.length) / columns)
    const pastLast = Math.floor(((column + 1) * values.length) / columns)
    let low = values[first]
    let high = low
    for (let index = first + 1; index < pastLast; index++) {
      const value = values[index]
      if (value < low) low = value
      else if (value > high) high = value
    }
    extremes[2 * column] = low
    extremes[2 * column + 1] = high
  }
  return extremes
}

export async function measureEnvelope(signal: Signal): Promise<Envelope> {
  const samplesPerStep = signal.sampleRate * ENVELOPE_STEP_SECONDS
  const steps = Math.ceil(signal.samples / samplesPerStep)
  const extremes = new Float32Array(2 * steps)
  for (let step = 0; step < steps; step += STEPS_PER_READ) {
    const count = Math.min(STEPS_PER_READ, steps - step)
    const samples = await signal.read(Math.round(step * samplesPerStep), Math.round(count * samplesPerStep))
    extremes.set(columnExtremes(samples, count), 2 * step)
  }
  const peak = extremes.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0)
  return { peak, extremes: new Int8Array(extremes.map((value) => (peak > 0 ? Math.round((127 * value) / peak) : 0))) }
}

/** `columnExtremes` of a stretch that has at least one envelope step to a column. */
export function envelopeExtremes(envelope: Envelope, start: number, end: number, columns: number): Float32Array {
  const first = 2 * Math.round(start / ENVELOPE_STEP_SECONDS)
  const stretch = new Int8Array(2 * Math.round((end - start) / ENVELOPE_STEP_SECONDS))
  stretch.set(envelope.extremes.subarray(first, first + stretch.length))
  return columnExtremes(stretch, columns).map((value) => (value * envelope.peak) / 127)
}
