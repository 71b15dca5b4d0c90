import { expect, it } from 'vitest'
import { declinationCents } from './declination.ts'

const utterance = (recordingId: number, start: number, levels: number[]) =>
  levels.map((levelCents, unit) => ({ recordingId, start: start + unit / 5, end: start + (unit + 1) / 5, levelCents }))

it('follows a fall that begins again after each pause and in each recording', () => {
  const fall = [600, 500, 400, 300, 200]
  const line = declinationCents([...utterance(1, 0, fall), ...utterance(1, 2, fall), ...utterance(2, 3, fall)])
  expect(line).toEqual([...fall, ...fall, ...fall].map((cents) => expect.closeTo(cents, 6)))
})

it('leaves isolated syllables their height, and takes most of a long utterance’s own', () => {
  expect(declinationCents([...utterance(1, 0, [900]), ...utterance(1, 1, [100])])).toEqual([500, 500])
  const [high, low] = [1000, 0].map((level, id) => utterance(id, 0, new Array<number>(32).fill(level)))
  expect(declinationCents([...high, ...low]).slice(31, 33)).toEqual([expect.closeTo(900), expect.closeTo(100)])
})
