import { createPowerSpectrum } from './fft.ts'
import { DB_PER_LEVEL } from './level-image.ts'
import type { Signal } from './signal.ts'

export interface SpectrogramSettings {
  start: number
  end: number
  columns: number
  rows: number
  ceilingHz: number
  /** The effective length, as in Praat: 0.005 for a wide band, 0.03 for a narrow one. */
  windowSeconds: number
}

/** A Gaussian over twice the effective length, scaled so that a full-scale sine has power 1. */
function gaussianWindow(length: number): Float32Array {
  const edge = Math.exp(-12)
  const window = Float32Array.from({ length }, (_, n) => Math.exp(-48 * ((n + 0.5) / length - 0.5) ** 2) - edge)
  const area = window.reduce((sum, weight) => sum + weight, 0)
  return window.map((weight) => (2 * weight) / area)
}

/**
 * Short-time levels for display, pre-emphasised by 6 dB an octave around 1 kHz.
 * @returns rows × columns levels in image order: row 0 is `ceilingHz`. Rows above the Nyquist frequency are 0.
 */
export async function spectrogram(signal: Signal, settings: SpectrogramSettings): Promise<Uint8Array> {
  const { start, end, columns, rows, ceilingHz, windowSeconds } = settings
  const { sampleRate } = signal
  const window = gaussianWindow(Math.round(2 * windowSeconds * sampleRate))
  const size = 2 ** Math.ceil(Math.log2(Math.max(64, window.length, (rows * sampleRate) / ceilingHz)))
  const rowHz = Array.from({ length: rows }, (_, row) => (ceilingHz * (rows - row - 0.5)) / rows)
  const bins = rowHz.map((hz) => Math.round((hz * size) / sampleRate))
  const emphasis = rowHz.map((hz) => (Math.max(hz, 100) / 1000) ** 2)
  const levelsPerNeper = 10 / Math.LN10 / DB_PER_LEVEL

  const span = (end - start) * sampleRate
  const first = Math.round(start * sampleRate - window.length / 2)
  const samples = await signal.read(first, Math.ceil(span) + window.length + 1)
  const levels = new Uint8ClampedArray(rows * columns)
  const frame = new Float32Array(window.length)
  const spectrum = await createPowerSpectrum(size)
  for (let column = 0; column < columns; column++) {
    const offset = Math.round(((column + 0.5) * span) / columns)
    for (let n = 0; n < frame.length; n++) frame[n] = samples[offset + n] * window[n]
    const power = spectrum.of(frame)
    for (let row = 0; row < rows; row++) {
      if (bins[row] > size / 2) continue
      levels[row * columns + column] = 255 + levelsPerNeper * Math.log(power[bins[row]] * emphasis[row])
    }
  }
  spectrum.dispose()
  return new Uint8Array(levels.buffer)
}
