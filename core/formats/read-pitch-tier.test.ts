import { describe, expect, it } from 'vitest'
import { writePitchTier } from './pitch-tier.ts'
import { readBinaryPitchTier, readPitchTier } from './read-pitch-tier.ts'

const points = [
  { time: 0.25, hz: 110 },
  { time: 0.5, hz: 220.5 },
]
const HEAD = '"ooTextFile"\n"PitchTier"\n'

describe('a PitchTier', () => {
  it.each([
    ['long', writePitchTier(points, 1)],
    ['short', 'File type = "ooTextFile"\nObject class = "PitchTier"\n\n0\n1\n2\n0.25\n110\n0.5\n220.5\n'],
    ['spreadsheet', `${HEAD}0 1 2\n0.25\t110\n0.5\t220.5\n`],
    ['hand-edited', `${HEAD}0 1 1 ! was 3\n0.5 220.5\n1/4 110`],
  ])('reads in %s form', (_, text) => expect(readPitchTier(text)).toEqual({ points, start: 0, end: 1 }))

  it('reads in binary form, and not when cut short', () => {
    const body = Buffer.alloc(52)
    body.writeDoubleBE(1, 8)
    body.writeInt32BE(2, 16)
    ;[0.25, 110, 0.5, 220.5].forEach((value, index) => body.writeDoubleBE(value, 20 + 8 * index))
    const bytes = Buffer.concat([Buffer.from('ooBinaryFile\x09PitchTier'), body])
    expect(readBinaryPitchTier(bytes)).toEqual({ points, start: 0, end: 1 })
    expect(() => readBinaryPitchTier(bytes.subarray(0, -1))).toThrow('byte 66: the file ends before the F0 of point 2')
  })

  it.each([
    [`${HEAD}0 1 2\n0.25 110\n`, 'line 4: the file ends before the time of point 2'],
    [`${HEAD}0 1 1\n0.25 -3\n`, 'line 4: an F0 of -3 is not between'],
    [`${HEAD}0 1 0\n`, 'has no points'],
    ['"ooTextFile"\n"Pitch 1"\n0 1', 'line 2: this Praat file holds a "Pitch 1" object'],
  ])('refuses %j', (text, message) => expect(() => readPitchTier(text)).toThrow(message))
})
