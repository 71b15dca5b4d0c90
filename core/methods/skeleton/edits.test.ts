import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { addPeak, movePoints, removePeak, toggleChecked, withPeakChanges } from './edits.ts'
import { fitSkeleton } from './fit-skeleton.ts'
import { adjacentPlace, nearestPointTime, sharedPlaces } from './places.ts'
import { recoveredContour } from './valleys.ts'

const SECONDS = 2
const register = { bottomHz: 100, topHz: 400 }
const slope = { seconds: 0.2, amplitude: 0.3 }
const at = (time, hz) => ({ time, hz })
const mountain = (rise, peak, fall) => ({ ...peak, rise, fall, fitted: { rise: slope, fall: slope } })
/** The first two share a valley. */
const skeleton = {
  register,
  peaks: [
    mountain(at(0.1, 180), at(0.3, 300), at(0.5, 170)),
    mountain(at(0.5, 170), at(0.7, 280), at(0.9, 150)),
    mountain(at(1.3, 160), at(1.5, 240), at(1.8, 120)),
  ],
}

/** As the store does it: what lies in the range must be what the change expects. */
function made(start, changes) {
  const result = changes.reduce(({ peaks }, { from, to, before, after }) => {
    expect(peaks.filter(({ time }) => time >= from && time <= to)).toEqual(before)
    const [earlier, later] = [peaks.filter(({ time }) => time < from), peaks.filter(({ time }) => time > to)]
    return { register, peaks: [...earlier, ...after, ...later] }
  }, start)
  expect(withPeakChanges(start, changes)).toEqual(result)
  return result
}

const moved = (index, part, wanted) => made(skeleton, movePoints(skeleton, [{ index, part }], wanted, SECONDS)).peaks

it('checks a moved peak, drops its fitted parameters and leaves the rest alone', () => {
  const { rise, fall } = skeleton.peaks[1]
  expect(moved(1, 'peak', at(0.75, 310))).toEqual(
    skeleton.peaks.with(1, { ...at(0.75, 310), rise, fall, checked: true }),
  )
  expect(movePoints(skeleton, [{ index: 1, part: 'peak' }], at(0.7, 280), SECONDS)).toEqual([])
})

it.each([
  [1, 'peak', at(5, 900), at(0.895, 400)],
  [1, 'peak', at(0, 50), at(0.505, 170)],
  [1, 'fall', at(5, 900), at(1.3, 280)],
  [1, 'rise', at(0, 50), at(0.5, 100)],
  [0, 'rise', at(-1, 150), at(0, 150)],
  [2, 'fall', at(5, 150), at(2, 150)],
])('stops point %d %s, sent to %j, at %j', (index, part, wanted, { time, hz }) => {
  const peak = moved(index, part, wanted)[index]
  expect(peak[part] ?? peak).toMatchObject({ time: expect.closeTo(time, 9), hz })
})

it('moves a shared valley as one, no higher than the lower peak', () => {
  const places = sharedPlaces(skeleton.peaks, { index: 1, part: 'rise' })
  const { peaks } = made(skeleton, movePoints(skeleton, places, at(0.6, 290), SECONDS))
  expect([peaks[0].fall, peaks[1].rise]).toEqual([at(0.6, 280), at(0.6, 280)])
  expect(sharedPlaces(skeleton.peaks, { index: 2, part: 'rise' })).toHaveLength(1)
})

it('splits the slope on which a peak is added, and adds none right beside another', () => {
  const { peaks } = made(skeleton, addPeak(skeleton, at(1.65, 220), SECONDS))
  expect(peaks[3]).toMatchObject({ ...at(1.65, 220), rise: { time: 1.575 }, fall: { time: expect.closeTo(1.8) } })
  expect(peaks[2].fall).toEqual(peaks[3].rise)
  expect(peaks.map(({ checked }) => checked)).toEqual([undefined, undefined, undefined, true])
  expect(addPeak(skeleton, at(0.72, 220), SECONDS)).toEqual([])
})

it('checks and unchecks a peak without touching it', () => {
  const checked = made(skeleton, toggleChecked(skeleton, 2))
  expect(checked.peaks[2]).toEqual({ ...skeleton.peaks[2], checked: true })
  expect(made(checked, toggleChecked(checked, 2))).toStrictEqual(skeleton)
})

it.each([0, 1, 2])('keeps a new fit from bringing back removed peak %d', (index) => {
  const voiced = new Uint8Array(401).fill(1)
  const track = { f0Hz: recoveredContour(skeleton, 401), voiced, voicing: Float32Array.from(voiced) }
  const hasIt = (earlier) =>
    fitSkeleton(track, register, { earlier }).peaks.some(
      ({ time }) => Math.abs(time - skeleton.peaks[index].time) < 0.1,
    )
  expect(hasIt(skeleton.peaks.toSpliced(index, 1))).toBe(true)
  expect(hasIt(made(skeleton, removePeak(skeleton, index)).peaks)).toBe(false)
})

it('keeps the points in order and in the register through any edits', async () => {
  const edit = fc.record({
    kind: fc.constantFrom('add', 'remove', 'rise', 'peak', 'fall'),
    pick: fc.nat(),
    together: fc.boolean(),
    wanted: fc.record({ time: fc.integer({ min: -200, max: 2200 }).map((ms) => ms / 1000), hz: fc.nat(600) }),
  })
  await fc.assert(
    fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), (edits) => {
      const { peaks } = edits.reduce((now, { kind, pick, together, wanted }) => {
        const place = { index: pick % now.peaks.length, part: kind }
        if (kind === 'add' || now.peaks.length === 0) return made(now, addPeak(now, wanted, SECONDS))
        if (kind === 'remove') return made(now, removePeak(now, place.index))
        return made(now, movePoints(now, together ? sharedPlaces(now.peaks, place) : [place], wanted, SECONDS))
      }, skeleton)
      const points = peaks.flatMap((peak) => [peak.rise, peak, peak.fall])
      const times = [0, ...points.map(({ time }) => time), SECONDS]
      expect(times).toEqual(times.toSorted((a, b) => a - b))
      expect(points.filter(({ hz }) => !(hz >= 100 && hz <= 400))).toEqual([])
      expect(peaks.filter(({ hz, rise, fall }) => hz < Math.max(rise.hz, fall.hz))).toEqual([])
    }),
    { seed: 7, numRuns: 200 },
  )
})

it('walks through every point, and finds the nearest of a kind', () => {
  const { peaks } = skeleton
  const walk = []
  for (let place = adjacentPlace(peaks, 0.4, 1); place; place = adjacentPlace(peaks, place, 1))
    walk.push(`${place.part}${place.index}`)
  expect(walk.join(' ')).toBe('fall0 rise1 peak1 fall1 rise2 peak2 fall2')
  expect(adjacentPlace(peaks, 1.2, -1)).toEqual({ index: 1, part: 'fall' })
  expect([undefined, 'peak', 'valley'].map((turn) => nearestPointTime(peaks, 1.05, turn))).toEqual([0.9, 0.7, 0.9])
  expect(nearestPointTime([], 1)).toBeUndefined()
})
