import { expect, it } from 'vitest'
import { pitchMarks } from './pitch-marks.ts'

const PERIOD = 80

it('finds the bursts again after a closure in which they slip by half a period', () => {
  const [closure, release] = [20 * PERIOD, 30 * PERIOD]
  const sinceBurst = (at: number): number => (at < release ? at : at + PERIOD / 2) % PERIOD
  const ringing = (at: number): number => Math.exp(-sinceBurst(at) / 6) * Math.sin(sinceBurst(at))
  const samples = new Float32Array(50 * PERIOD).map((_, at) => ringing(at) * (at < closure || at >= release ? 1 : 0.01))
  const wave = samples.map((_, at) => Math.sin((2 * Math.PI * at) / PERIOD))
  const marks = pitchMarks({ samples, wave, periodAt: () => PERIOD }, 0, samples.length)
  const heard = marks.filter((at) => at < closure || at >= release)
  expect(heard).toHaveLength(40)
  expect(Math.max(...heard.map(sinceBurst))).toBeLessThan(PERIOD / 8)
})
