import { expect, it } from 'vitest'
import { columnExtremes, envelopeExtremes, measureEnvelope } from './envelope.ts'
import { signalOf } from './signal.ts'
import { DB_PER_LEVEL } from './level-image.ts'
import { spectrogram } from './spectrogram.ts'

it('draws from the envelope what the samples themselves would give', async () => {
  const samples = Float32Array.from({ length: 22050 * 30 }, (_, n) => (0.1 + n / 1e6) * Math.sin(n / 9) - 0.05)
  const drawn = envelopeExtremes(await measureEnvelope(signalOf(samples, 22050)), 18, 28, 50)
  const exact = columnExtremes(samples.subarray(18 * 22050, 28 * 22050), 50)
  expect(Math.max(...drawn.map((value, index) => Math.abs(value - exact[index])))).toBeLessThan(0.005)
})

it('shows a tone at its frequency, time and level', async () => {
  const samples = Float32Array.from({ length: 16000 }, (_, n) =>
    n < 8000 ? 0 : 0.1 * Math.sin((2 * Math.PI * 1025 * n) / 16000),
  )
  const settings = { start: 0, end: 1, columns: 2, rows: 100, ceilingHz: 5000, windowSeconds: 0.03 }
  const levels = await spectrogram(signalOf(samples, 16000), settings)
  const column = (index) => levels.filter((_, pixel) => pixel % 2 === index)
  const strongest = Math.max(...column(1))
  expect(Math.max(...column(0))).toBe(0)
  expect(5000 - 50 * (column(1).indexOf(strongest) + 0.5)).toBe(1025)
  expect(Math.abs((strongest - 255) * DB_PER_LEVEL + 20)).toBeLessThanOrEqual(1)
})
