import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { Scratch } from '../testing/scratch.ts'
import { mutationsOf } from '../audio/testing/byte-input.ts'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { pitchKindOf, readPitchBytes } from './pitch-file.ts'
import { writePitchTier } from './pitch-tier.ts'
import { pitchBinary, pitchBody, pitchText, ssff } from './testing/pitch-samples.ts'

const read = (content) => readPitchBytes(Buffer.from(content))
const framesOf = ({ frames }) => frames.map(({ time, hz }) => `${time.toFixed(3)} ${hz}`)
const [CHOSEN, VOICED] = [
  [0, 120.5, 600, 130],
  [0, 120.5, 0, 130],
]
const FRAMES = ['0.100 0', '0.110 120.5', '0.120 0', '0.130 130']
const LABELS = '"TextGrid" "g" 0 1 <exists> 2 "IntervalTier" "a" 0 1 1 0 1 "Pitch" "TextTier" "Pitch" 0 1 0'
const FILES = {
  'a Pitch': pitchText(CHOSEN),
  'a binary Pitch': pitchBinary(CHOSEN, 1),
  'an old binary Pitch': pitchBinary(CHOSEN, 0),
  'little-endian SSFF': ssff(VOICED, 'IBM-PC'),
  'big-endian SSFF': ssff(VOICED, 'SPARC', 'pitch'),
  'a table with gaps': '0.1\t0\n0.11\t120.5\n0.12\tNA\n0.13\t130\n',
  'a table with voicing': 'time_s,f0_hz,voiced\n0.1,99,0\n0.11,120.5,1\n0.12,99,FALSE\n0.13,130,TRUE\n',
  'a Collection': `"ooTextFile" "Collection" 3 ${LABELS} "Pitch 1" "a" ${pitchBody(CHOSEN)} "PitchTier" "b" 0 1 1 0.5 99`,
}
const TIER = writePitchTier([{ time: 0.5, hz: 99 }], 1)

it.each(Object.entries(FILES))('reads the frames of %s', (_, file) => {
  expect(pitchKindOf(Buffer.from(file))).toBeDefined()
  expect(framesOf(read(file).contours[0])).toEqual(FRAMES)
})

it.each(['time,label,f0\n0.1,H*,200\n', 'start,end,time,f0\n0,1,0.5,100\n', '21.5\t22\t\n23\t24\t\n', '0.5\t0.9\n'])(
  'does not take %j for F0',
  (text) => expect(pitchKindOf(Buffer.from(text))).toBeUndefined(),
)

it.skipIf(spawnSync('praat', ['--version']).status !== 0)('reads what Praat saves of an old binary Pitch', () => {
  const scratch = new Scratch()
  onTestFinished(() => scratch.remove())
  scratch.write('old.Pitch', pitchBinary(CHOSEN, 0))
  const saving = (name) => ['text', 'short text', 'binary'].map((form) => `Save as ${form} file: "${name} ${form}"`)
  const script = [
    ...['Create TextGrid: 0, 1, "Pitch PitchTier", ""', 'Set interval text: 1, 1, "Pitch"'],
    ...['Read from file: "old.Pitch"', ...saving('pitch'), 'Down to PitchTier', 'select all', ...saving('all')],
  ]
  execFileSync('praat', ['--run', '--no-pref-files', scratch.write('save.praat', script.join('\n'))])
  for (const form of ['text', 'short text', 'binary']) {
    expect(framesOf(read(readFileSync(scratch.path(`pitch ${form}`))).contours[0])).toEqual(FRAMES)
    const { contours, warnings } = read(readFileSync(scratch.path(`all ${form}`)))
    expect(contours.map(({ format, name }) => `${format} ${name}`)).toEqual(['Pitch old', 'PitchTier old'])
    expect(contours[0].points).toEqual(contours[1].points)
    expect(inEnglish(warnings)).toEqual(['1 of the Collection’s 3 objects hold no F0, and were not read'])
  }
})

it.each([
  [pitchText(CHOSEN).replace(' 4 ', ' 2000000000 '), 'line 8: the file ends before the intensity of frame 5'],
  [pitchText(CHOSEN).replace(' 4 ', ' 3 '), 'line 8: the Pitch declares 3 frames but holds more'],
  [pitchText(CHOSEN).replace('0.01', '0'), 'line 4: the time step cannot be 0'],
  [pitchText(CHOSEN).replace('Pitch 1', 'Pitch 2'), 'line 2: "Pitch 2" is a later version'],
  [pitchBinary(CHOSEN, 1).fill(0x7f, 74, 78), 'byte 238: the file ends before a frequency of frame 1'],
  [ssff(VOICED, 'SPARC', 'bw'), 'line 5: this SSFF track has no column F0 or pitch, only "fm", "bw", "rms"'],
  [ssff(VOICED, 'SPARC').subarray(0, -1), /^byte \d+: the file ends before record 4 has its 16 bytes/],
  [ssff([4.7], 'SPARC'), /^byte \d+: an F0 of 4.69/],
  ['"ooTextFile" "Formant 2" 0 1', 'line 1: this Praat file holds a "Formant 2" object'],
])('refuses damaged file %#', (file, message) => expect(() => read(file)).toThrow(message))

it.each([
  ...Object.entries(FILES),
  ['a PitchTier', TIER],
  [
    'a binary Collection',
    Buffer.concat([
      Buffer.from('ooBinaryFile\nCollection\0\0\0\x01\x07Pitch 1\0\x01a'),
      pitchBinary(CHOSEN, 1).subarray(20),
    ]),
  ],
])('reads or refuses any mutation of %s', async (_, file) => {
  const isSound = ({ time, hz }, at, all) => Number.isFinite(time) && time >= (all[at - 1]?.time ?? time) && hz >= 20
  expect(read(file).contours[0].points).not.toEqual([])
  const property = fc.property(mutationsOf(Buffer.from(file)), (bytes) => {
    pitchKindOf(bytes)
    try {
      return read(bytes).contours.every(({ points }) => points.every(isSound))
    } catch (error) {
      return error instanceof FormatError
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

it('reads back any PitchTier that was written', async () => {
  const point = fc.record({
    time: fc.oneof(fc.double({ min: -10, max: 4000, noNaN: true }), fc.nat(2)),
    hz: fc.double({ min: 20, max: 2000, noNaN: true }),
  })
  const property = fc.property(fc.array(point, { minLength: 1 }), fc.nat(10), (given, seconds) => {
    const [{ points, start, end }] = read(writePitchTier(given, seconds)).contours
    const wanted = given.toSorted((a, b) => a.time - b.time)
    expect(points).toEqual(wanted.map(({ time, hz }) => ({ time: expect.closeTo(time, 6), hz })))
    expect(new Set(points.map(({ time }) => time)).size).toBe(given.length)
    expect(points.every(({ time }) => time >= start && time <= end)).toBe(true)
  })
  await fc.assert(property, { seed: 1 })
})
