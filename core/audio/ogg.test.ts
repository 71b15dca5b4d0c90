import { readFileSync } from 'node:fs'

import { describe, expect, it } from 'vitest'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { indexOgg } from './ogg-pages.ts'
import { openOgg } from './ogg.ts'
import { checkSideBySide, decoded, mutationsOf, sourceOf } from './testing/byte-input.ts'
import { sweep } from './testing/mp3-fixtures.ts'
import { OGG_FIXTURES, oggPath } from './testing/ogg-fixtures.ts'

const power = (values) => values.reduce((total, value) => total + value ** 2, 0)
const errorDb = (samples, wanted) =>
  10 * Math.log10(power(samples.map((value, at) => value - wanted[at])) / power(wanted))

describe.each(OGG_FIXTURES)('$name', (fixture) => {
  const bytes = readFileSync(oggPath(fixture.name))
  const open = (content = bytes) => openOgg(sourceOf(content))

  it('has the length and the times of the sound that was encoded, in each channel and across blocks', async () => {
    const stream = await open()
    const { sampleRate, channels, samples } = fixture
    expect(stream).toMatchObject({ sampleRate, channels, samples, warnings: [] })
    for (let channel = 0; channel < channels; channel++) {
      const wanted = sweep(fixture, channel)
      for (const start of [2 ** 18 - 2000, 1000, samples - 5000]) {
        const read = await decoded(stream, channel, start, 4000)
        const [early, exact, late] = [-1, 0, 1].map((lag) =>
          errorDb(read, wanted.subarray(start + lag, start + lag + 4000)),
        )
        expect(exact).toBeLessThan(Math.min(-20, early, late))
      }
    }
  })

  it('is read as far as it goes when cut short, and refused where a page is damaged or a second stream follows', async () => {
    const cut = await open(bytes.subarray(0, -700))
    expect(inEnglish(cut.warnings)).toEqual([expect.stringContaining('cut short')])
    expect(await decoded(cut, 0, cut.samples - 10)).toEqual(await decoded(await open(), 0, cut.samples - 10, 10))

    const { offset } = (await indexOgg(sourceOf(bytes))).pages.at(-1)
    const damaged = await open(bytes.with(-5, bytes.at(-5) ^ 1))
    await expect(decoded(damaged)).rejects.toThrow(`byte ${offset}: the Ogg page here is damaged`)
    await expect(open(Buffer.concat([bytes, bytes]))).rejects.toThrow(`byte ${bytes.length}: a second Ogg stream`)
  })

  it('is read or refused, however it is mutated', async () => {
    await checkSideBySide(mutationsOf(bytes.subarray(0, 12_000)), 60, async (mutated) => {
      const outcome = await open(mutated)
        .then((stream) => decoded(stream, 0, 0, Math.min(100, stream.samples)))
        .catch((error) => error)
      expect(outcome instanceof FormatError || outcome.every(Number.isFinite)).toBe(true)
    })
  })
})
