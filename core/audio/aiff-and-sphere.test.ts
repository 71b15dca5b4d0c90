import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { openAiff } from './aiff.ts'
import { openSphere } from './sphere.ts'
import { decoded, mutationsOf, sourceOf } from './testing/byte-input.ts'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const chunk = (tag, body) =>
  Buffer.concat([Buffer.from(tag), hex(body.length.toString(16).padStart(8, '0')), body, Buffer.alloc(body.length % 2)])

/** Two channels at 22,050 Hz, with the sound before its description and an odd chunk between. */
function aiff(type, bits, samples, frames = 1) {
  const common = Buffer.concat([
    hex(`0002 0000000${frames} 00${bits.toString(16).padStart(2, '0')} 400DAC44000000000000`),
    Buffer.from(type ?? ''),
  ])
  const chunks = [
    chunk('SSND', hex(`00000002 00000000 ffff ${samples}`)),
    chunk('NAME', Buffer.from('odd')),
    chunk('COMM', common),
  ]
  return chunk('FORM', Buffer.concat([Buffer.from(type ? 'AIFC' : 'AIFF'), ...chunks]))
}

function sphere(fields, samples) {
  const header = [
    'NIST_1A',
    '   1024',
    'channel_count -i 2',
    'sample_rate -i 22050',
    'sample_count -i 1',
    ...fields,
    'end_head\n',
  ]
  return Buffer.concat([Buffer.from(header.join('\n').padEnd(1024)), hex(samples)])
}

const open = (bytes) => (bytes[0] === 0x46 ? openAiff : openSphere)(sourceOf(bytes))

it.each([
  ['AIFF, 8 bit', aiff(undefined, 8, '40 e0')],
  ['AIFF, 16 bit', aiff(undefined, 12, '4000 e000')],
  ['AIFF, 24 bit', aiff(undefined, 24, '400000 e00000')],
  ['AIFF-C, 16 bit', aiff('sowt', 16, '0040 00e0')],
  ['AIFF-C, 32 bit float', aiff('FL32', 32, '3f000000 be800000')],
  ['AIFF-C, µ-law', aiff('ulaw', 16, '8f 1f')],
  ['NIST SPHERE, 16 bit', sphere(['sample_n_bytes -i 2', 'sample_byte_format -s2 10'], '4000 e000')],
  ['NIST SPHERE, 16 bit', sphere(['sample_coding -s3 pcm', 'sample_byte_format -s2 01'], '0040 00e0 ffff')],
  ['NIST SPHERE, µ-law', sphere(['sample_coding -s4 ulaw', 'sample_byte_format -s1 1'], '8f 1f')],
])('reads %s', async (format, bytes) => {
  const stream = await open(bytes)
  expect(stream).toMatchObject({ format, sampleRate: 22_050, channels: 2, samples: 1, warnings: [] })
  const values = [...(await decoded(stream, 0)), ...(await decoded(stream, 1))]
  expect(values).toEqual(format.endsWith('law') ? [16_764 / 32_768, -8316 / 32_768] : [0.5, -0.25])
})

it('believes the file over a header that promises too much, or nothing', async () => {
  const huge = await open(sphere(['sample_count -i 999999999999'], '0040 00e0'))
  expect(inEnglish(huge)).toMatchObject({ samples: 1, warnings: [expect.stringContaining('cut short')] })
  const piped = await open(sphere(['sample_count -i 0'], '0040 00e0 0040 00e0'))
  expect(inEnglish(piped)).toMatchObject({ samples: 2, warnings: [expect.stringContaining('true length')] })
})

it.each([
  [aiff('ima4', 16, '0000'), 'AIFF samples compressed as "ima4" cannot be read'],
  [aiff(undefined, 16, '0000').subarray(0, 40), 'no common chunk'],
  [
    sphere(['sample_coding -s26 pcm,embedded-shorten-v2.00'], '00'),
    'line 6: SPHERE samples of the form "pcm,embedded-shorten',
  ],
  [sphere(['sample_rate -i fast'], '00'), 'line 6: the SPHERE header gives no number for sample_rate'],
  [sphere([], '').subarray(0, 500), 'ends inside its SPHERE header'],
])('refuses with the place and the cause (%#)', async (bytes, message) => {
  await expect(open(bytes)).rejects.toThrow(message)
})

it.each([
  [openAiff, aiff('sowt', 16, '0040 00e0 0040 00e0', 2)],
  [openSphere, sphere([], '0040 00e0')],
])('reads or refuses any mutation (%#)', async (openReader, bytes) => {
  await fc.assert(
    fc.asyncProperty(mutationsOf(bytes), async (mutated) => {
      const outcome = await openReader(sourceOf(mutated))
        .then(decoded)
        .catch((error) => error)
      expect(outcome instanceof FormatError || outcome.every(Number.isFinite)).toBe(true)
    }),
    { seed: 1, numRuns: 500 },
  )
})
