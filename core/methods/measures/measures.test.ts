import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { IRREGULAR, STEP_SECONDS } from '../pitch/track.ts'
import { boxOf } from './box-plot.ts'
import { meanCurve } from './group-means.ts'
import { inWholeSyllables, itemsAt, positionsIn } from './unit-context.ts'
import { measurePart, measurePoint, sharesOf } from './unit-pitch.ts'
import { hertzAt, normalisedTimes, voicedContour } from './voiced-contour.ts'

/** Semitones re 100 Hz for each frame. An unvoiced frame is NaN, and is filled in with a wild value. */
function synthetic(semitones: number[]) {
  const track = {
    f0Hz: Float32Array.from(semitones, (value) => (Number.isNaN(value) ? 900 : 100 * 2 ** (value / 12))),
    voiced: Uint8Array.from(semitones, (value) => Number(!Number.isNaN(value))),
    classes: new Uint8Array(semitones.length),
    intensityDb: new Float32Array(semitones.length).fill(-20),
  }
  const [contour, span] = [voicedContour(track), { start: 0, end: semitones.length * STEP_SECONDS }]
  return { track, contour, span, pitch: measurePart(track, contour, span, sharesOf(track, span).voiced) }
}
const run = (frames: number, from: number, step = 0) => Array.from({ length: frames }, (_, at) => from + at * step)

describe('a unit', () => {
  it('is measured on its voiced frames alone', () => {
    const { pitch, track, span } = synthetic([...run(10, NaN), ...run(41, 12, -0.15), ...run(9, NaN)])
    expect(pitch).toMatchObject({
      flag: undefined,
      meanSemitones: expect.closeTo(9),
      maxHz: expect.closeTo(200),
      onsetHz: expect.closeTo(200),
      offsetHz: expect.closeTo(100 * Math.SQRT2),
      peakTime: expect.closeTo(0.05, 6),
      valleyTime: expect.closeTo(0.25, 6),
      intensityDb: expect.closeTo(-20),
      inSemitones: { slope: expect.closeTo(-30), maxVelocity: expect.closeTo(-30), finalVelocity: NaN },
    })
    track.classes.fill(IRREGULAR, 0, 6)
    expect(sharesOf(track, span)).toEqual({ voiced: 41 / 60, creaky: 0.1 })
  })

  it('has no velocity across a gap', () => {
    const { pitch } = synthetic([...run(12, 0), NaN, ...run(12, 5)])
    expect(pitch.inSemitones).toMatchObject({ maxVelocity: expect.closeTo(0), minVelocity: expect.closeTo(0) })
  })

  it.each([
    ['unvoiced', run(20, NaN)],
    ['few-voiced', run(4, 3)],
    ['few-voiced', [...run(30, NaN), ...run(8, 3)]],
    ['octave-jump', [...run(10, 12), NaN, NaN, ...run(10, 0)]],
    ['octave-jump', [...run(10, 12), ...run(8, NaN), ...run(10, 0)]],
    ['octave-jump', [...run(10, 12), ...run(6, 10, -2), ...run(10, 0)]],
    [undefined, run(15, 12, -0.8)],
  ])('is flagged as %s', (flag, semitones) => expect(synthetic(semitones).pitch.flag).toBe(flag))

  it('has points from its first frame to its last, with none filled in', () => {
    const { contour, span, track } = synthetic([0, 0, NaN, NaN, NaN, 12, 12])
    const hertz = normalisedTimes(span, 4).map((time) => hertzAt(contour, time))
    expect(hertz).toEqual([100, NaN, NaN, expect.closeTo(200)])
    expect([-1, 9].map((time) => hertzAt(contour, time))).toEqual([NaN, NaN])
    expect(measurePoint(track, contour, 0.015)).toMatchObject({ flag: 'unvoiced', meanHz: NaN })
  })

  it('has the labels that hold it or make it up, and a place only among others', () => {
    const items = [0, 1, 2].map((start) => ({ start, end: start + 1, text: 'abc'[start] }))
    const texts = (start, end) => itemsAt({ name: '', type: 'interval', items }, { start, end }).map(({ text }) => text)
    expect([texts(1.2, 1.4), texts(0, 2), texts(4, 5)]).toEqual([['b'], ['a', 'b'], []])
    const word = { start: 0, end: 2 }
    expect(positionsIn([word], items)).toMatchObject([{ index: 1, count: 2 }, { index: 2, count: 2 }, undefined])
    expect(positionsIn(items, [word])).toEqual([undefined])
    const fromToneToTone = [
      { start: 0.8, end: 1.2 },
      { start: 1.2, end: 2.1 },
    ]
    expect(inWholeSyllables(fromToneToTone, items)).toEqual([word, { start: 2, end: 3 }])
  })
})

describe('a group', () => {
  const traces = (speaker: string, ...tokens: number[][]) => tokens.map((values) => ({ speaker, values }))

  it('weighs its speakers alike, and has the t interval of their means', () => {
    const all = [...traces('a', ...Array(50).fill([1])), ...traces('b', [1], [3]), ...traces('c', [3])]
    // t.test(c(1, 2, 3)) in R.
    expect(meanCurve(all, { basis: 'speakers' })).toEqual([
      { mean: 2, low: expect.closeTo(-0.484138, 4), high: expect.closeTo(4.484138, 4), tokens: 53, speakers: 3 },
    ])
    expect(meanCurve(traces('a', [1], [2]), { basis: 'speakers' })).toMatchObject([{ mean: 1.5, low: NaN }])
  })

  it('has no mean where most tokens are unvoiced, or in hertz where a speaker drops out', () => {
    const means = (all, needsEverySpeaker) =>
      meanCurve(all, { basis: 'speakers', needsEverySpeaker }).map((it) => it.mean)
    expect(means(traces('a', [1, NaN], [2, NaN], [9, 9]), false)).toEqual([4, NaN])
    const two = [...traces('a', [100, NaN]), ...traces('b', [200, 200])]
    expect(means(two, true)).toEqual([150, NaN])
  })

  it('has an interval that holds the true mean in 95 % of studies, however many tokens each speaker gives', () => {
    const random = seededRandom(1)
    const covered = Array.from({ length: 600 }, () => {
      const all = [5, 5, 10, 20, 60].flatMap((tokens, speaker) => {
        const habit = drawNormal(random)
        return traces(String(speaker), ...Array.from({ length: tokens }, () => [habit + drawNormal(random)]))
      })
      const [{ low, high }] = meanCurve(all, { basis: 'speakers' })
      return low < 0 && high > 0
    })
    expect(covered.filter(Boolean).length / covered.length).toBeCloseTo(0.95, 1)
  })

  it('has Tukey’s box', () => expect(boxOf([30, 1, 2, 3, 4, 5, 6, 7, 8])).toEqual([1, 3, 5, 7, 8]))
})
