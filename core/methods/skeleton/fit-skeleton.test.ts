import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { errorSums, meanError } from './contour-error.ts'
import { fitSkeleton } from './fit-skeleton.ts'
import { contourOf } from './mountains.ts'
import { estimateRegister } from './register.ts'
import { rondoOfHertz } from './rondo.ts'
import { fittedContour, recoveredContour } from './valleys.ts'

const register = { bottomHz: 110, topHz: 500 }
const FRAMES = 401

/** Each row: time, peak, rise and fall seconds, and the level of the valley that follows. */
const KNOWN = [
  [0.3, 1.2, 0.18, 0.14, 1.5],
  [0.62, 1.3, 0.12, 0.2, 1.65],
  [1.1, 1.15, 0.22, 0.1, 1.4],
  [1.33, 1.28, 0.09, 0.3, 1.8],
].map(([time, peak, rise, fall, valley], index, rows) => ({
  time,
  peak,
  rise: { seconds: rise, amplitude: (rows[index - 1]?.[4] ?? 1.55) - peak },
  fall: { seconds: fall, amplitude: valley - peak },
}))

function trackOf(f0Hz, isVoiced = () => true) {
  const voiced = Uint8Array.from(f0Hz, (_, frame) => Number(isVoiced(frame)))
  return { f0Hz: Float32Array.from(f0Hz), voiced, voicing: Float32Array.from(voiced) }
}

const known = trackOf(contourOf(KNOWN, register, FRAMES))
const errorOf = (track, contour) => meanError([errorSums(track, contour)]).per100Hz

function wandering(seed, frames = FRAMES) {
  const random = seededRandom(seed)
  let [logF0, slope, isVoiced] = [Math.log(220), 0, true]
  const f0Hz = Array.from({ length: frames }, () => {
    slope = 0.9 * slope + 0.006 * drawNormal(random) - 0.004 * (logF0 - Math.log(220))
    return Math.exp((logF0 += slope))
  })
  return trackOf(f0Hz, () => (isVoiced = random() < (isVoiced ? 0.97 : 0.08)))
}

describe('a contour that known parameters generated', () => {
  it('gives them back', () => {
    const { peaks } = fitSkeleton(known, register)
    const near = (value, tolerance) => expect.toSatisfy((found) => Math.abs(found - value) < tolerance)
    const slope = ({ seconds, amplitude }) => ({ seconds: near(seconds, 0.006), amplitude: near(amplitude, 0.004) })
    expect(peaks.map(({ time, hz, fitted }) => ({ time, peak: rondoOfHertz(hz, register), ...fitted }))).toEqual(
      KNOWN.map(({ time, peak, rise, fall }) => ({
        ...{ time: near(time, 0.003), peak: near(peak, 0.003) },
        ...{ rise: slope(rise), fall: slope(fall) },
      })),
    )
  })

  it('is recovered from the peaks and valleys alone, by either valley search', () => {
    const [slope, published] = ['slope', 'published'].map((valleys) =>
      errorOf(known, recoveredContour(fitSkeleton(known, register, { valleys }), FRAMES)),
    )
    expect(slope).toBeLessThan(0.8)
    expect(published).toBeLessThan(1.5)
    expect(published).toBeGreaterThan(slope)
  })

  it('is not drawn away by frames whose voicing is doubtful', () => {
    const isSlip = (frame) => frame >= 150 && frame < 175
    const f0Hz = known.f0Hz.map((hz, frame) => (isSlip(frame) ? 1.8 * hz : hz))
    const errorWith = (confidence) => {
      const voicing = known.voicing.map((_, frame) => (isSlip(frame) ? confidence : 1))
      return errorOf(known, fittedContour(fitSkeleton({ ...known, f0Hz, voicing }, register), FRAMES))
    }
    expect(errorWith(0.002)).toBeLessThan(0.3)
    expect(errorWith(1)).toBeGreaterThan(2)
  })
})

it('keeps to the paper’s constraints on any contour', async () => {
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 300 }), (seed, frames) => {
      const track = wandering(seed, frames)
      const { peaks } = fitSkeleton(track, register)
      expect(peaks.length > 0).toBe(track.voiced.includes(1))
      peaks.forEach(({ time, hz, rise, fall, fitted }, index) => {
        expect(Math.min(fitted.rise.seconds, fitted.fall.seconds)).toBeGreaterThan(0.05 - 1e-6)
        expect(Math.min(fitted.rise.amplitude, fitted.fall.amplitude)).toBeGreaterThan(0.02 - 1e-6)
        expect([rise.time <= time, time <= fall.time, rise.hz <= hz, fall.hz <= hz]).not.toContain(false)
        const highestHz = Math.max(...track.f0Hz.filter((_, frame) => track.voiced[frame]))
        expect(rondoOfHertz(hz, register)).toBeGreaterThan(Math.min(1.98, rondoOfHertz(highestHz, register) - 0.031))
        const next = peaks[index + 1]
        if (!next) return
        const [from, to] = [hz, next.hz].map((it) => rondoOfHertz(it, register))
        expect(from + fitted.fall.amplitude).toBeCloseTo(to + next.fitted.rise.amplitude, 5)
        expect(fitted.fall.seconds + next.fitted.rise.seconds).toBeLessThan(1.1 * (next.time - time) + 1e-6)
      })
    }),
    { seed: 1, numRuns: 40 },
  )
})

it('trades peaks for error as the detail changes, and favours peaks that the labels expect', () => {
  const track = wandering(5, 1200)
  const [coarse, fine] = [-4, 1].map((detail) => fitSkeleton(track, register, { detail }))
  expect(coarse.peaks.length).toBeLessThan(0.7 * fine.peaks.length)
  expect(errorOf(track, fittedContour(coarse, 1200))).toBeGreaterThan(errorOf(track, fittedContour(fine, 1200)))
  const expectedPeaks = fine.peaks.map(({ time }) => time)
  expect(fitSkeleton(track, register, { detail: -4, expectedPeaks }).peaks.length).toBeGreaterThan(coarse.peaks.length)
})

it('keeps checked peaks as they are, and brings none back between two of them', () => {
  const { peaks } = fitSkeleton(known, register)
  const moved = { ...peaks[0], time: 0.27, hz: 380, fitted: undefined, checked: true }
  const earlier = [moved, { ...peaks[2], checked: true }, { ...peaks[3], hz: 120 }]
  const again = fitSkeleton(known, register, { earlier }).peaks.filter(({ time }) => time > 0.25)
  expect(again.slice(0, 2)).toEqual(earlier.slice(0, 2))
  expect(again[2].hz / peaks[3].hz).toBeCloseTo(1, 1)
  expect(
    fitSkeleton(
      trackOf(known.f0Hz, () => false),
      register,
      { earlier },
    ).peaks,
  ).toEqual(earlier.slice(0, 2))
})

it('puts no point between a checked peak and its valleys', () => {
  const track = wandering(5, 800)
  const earlier = fitSkeleton(track, register, { detail: -4 }).peaks.map((peak, index) =>
    index % 2 ? peak : { ...peak, checked: true },
  )
  const { peaks } = fitSkeleton(track, register, { detail: 2, earlier })
  expect(peaks.length).toBeGreaterThan(earlier.length)
  peaks.slice(1).forEach(({ rise }, index) => expect(rise.time).toBeGreaterThan(peaks[index].fall.time - 0.006))
})

it('fits what lies inside a register that is too narrow', () => {
  const narrow = { bottomHz: 200, topHz: 350 }
  const skeleton = fitSkeleton(known, narrow)
  const points = skeleton.peaks.flatMap((peak) => [peak, peak.rise, peak.fall])
  expect(points.every(({ hz }) => hz > 199.99 && hz < 350.01)).toBe(true)
  const inside = trackOf(known.f0Hz, (frame) => known.f0Hz[frame] > 210 && known.f0Hz[frame] < 330)
  expect(errorOf(inside, recoveredContour(skeleton, FRAMES))).toBeLessThan(4)
})

it('gives one syllable a peak and a register of its own, and silence neither', () => {
  const syllable = trackOf(known.f0Hz.slice(40, 85))
  const own = estimateRegister([syllable])
  expect(own.topHz / own.bottomHz).toBeGreaterThanOrEqual(2)
  const skeleton = fitSkeleton(syllable, own)
  expect(skeleton.peaks).toMatchObject([{ time: expect.closeTo(0.1, 1) }])
  expect(errorOf(syllable, recoveredContour(skeleton, 45))).toBeLessThan(3)

  const silence = trackOf(known.f0Hz, () => false)
  expect(estimateRegister([silence])).toBeUndefined()
  expect(fitSkeleton(silence, register).peaks).toEqual([])
  expect(meanError([errorSums(silence, recoveredContour({ register, peaks: [] }, FRAMES))])).toBeNull()
})
