import { expect, test } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { gridOf } from './pitch-grid.ts'
import { estimateRange, surveyPitch } from './speaker-range.ts'
import { syntheticVoice } from './testing/synthetic-voice.ts'

const surveyAt = (hertz: number) =>
  surveyPitch(
    signalOf(
      syntheticVoice(() => hertz, 0.6),
      16000,
    ),
  )

test.each([60, 110, 230, 450, 640, 800])(
  'a synthetic voice at %i Hz gets a range about it that leaves out its octaves',
  async (hertz) => {
    const { floorHz, ceilingHz } = estimateRange([await surveyAt(hertz)])
    expect(floorHz / hertz).toBeGreaterThan(0.5)
    expect(floorHz / hertz).toBeLessThan(0.75)
    expect(ceilingHz / hertz).toBeGreaterThan(1.5)
    expect(ceilingHz / hertz).toBeLessThan(2)
  },
)

test('one high voice among nineteen low ones is covered', async () => {
  const { floorHz, ceilingHz } = estimateRange([...Array(19).fill(await surveyAt(100)), await surveyAt(260)])
  expect(floorHz).toBeLessThan(75)
  expect(ceilingHz).toBeGreaterThan(390)
})

test.each([new Float32Array(0), new Float32Array(16000), noise(32000, 1)])(
  'no voice gives the default range',
  async (samples) => {
    const survey = await surveyPitch(signalOf(samples, 16000))
    expect(survey).toHaveLength(0)
    expect(estimateRange([survey])).toEqual({ floorHz: 60, ceilingHz: 500 })
  },
)

test.each([50, 1000])('values at %i Hz, the end of the survey, give a range that can be tracked', (hertz) => {
  for (const count of [1, 50]) expect(() => gridOf(estimateRange([new Float32Array(count).fill(hertz)]))).not.toThrow()
})

test('half a minute of an hour is read, from start to end', async () => {
  const reads: [number, number][] = []
  const read = (start: number, count: number) => {
    reads.push([start / 8000, (start + count) / 8000])
    return Promise.resolve(new Float32Array(count))
  }
  await surveyPitch({ sampleRate: 8000, samples: 3600 * 8000, read })
  expect(reads.reduce((sum, [start, end]) => sum + end - start, 0)).toBeCloseTo(30)
  expect([reads[0][0], reads.at(-1)?.[1]]).toEqual([0, 3600])
})
