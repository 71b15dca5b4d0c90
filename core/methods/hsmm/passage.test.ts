import { describe, expect, it } from 'vitest'
import { htsPhones } from '../annotation/xjtobi/draft/testing/utterance.ts'
import { contextUnits } from './contexts/context-units.ts'
import { recordingOf } from './contexts/testing/recordings.ts'
import { withPredictedTones } from './timing/predict-tones.ts'
import { UNIT_KINDS } from './units.ts'
import { labelsIn, passageRound } from './passage.ts'

const always = [{ present: true, phrases: 1, errors: 0 }]

/** Synthetic speech with tones, whose phrases take the given pauses in turn. */
function talk(phrases: number, pauses: number[]) {
  const phone = htsPhones(
    Array.from({ length: phrases }, (_, at) => ({
      moras: 5 + (at % 3),
      type: 3,
      pauseSeconds: pauses[at % pauses.length],
    })),
  )
  return withPredictedTones(recordingOf({ phone }, 'japanese', phone.at(-1).end), {
    presence: { 'H-': always, A: always },
    positions: {},
  })
}

describe('the passage round a view', () => {
  const long = talk(150, [0, 0.3, 0, 0.9, 1.2])

  it.each(UNIT_KINDS)('gives the %s units in view the contexts that they have in the whole recording', (kind) => {
    for (const labels of [long, talk(15, [0, 0.9])]) {
      const whole = contextUnits(labels, kind)
      for (const share of [0, 0.13, 0.5, 0.77, 1]) {
        const start = share * (labels.seconds - 4.01)
        const view = { start, end: start + 4.01 }
        const passage = passageRound(view, labels)
        const seen = (units, offset) =>
          units.filter((unit) => unit.end + offset > view.start && unit.start + offset < view.end)
        const expected = seen(whole, 0).map(({ start, label }) => ({
          start: expect.closeTo(start - passage.start, 6),
          label,
        }))
        expect(expected.length).toBeGreaterThan(5)
        expect(seen(contextUnits(labelsIn(passage, labels), kind), passage.start)).toMatchObject(expected)
        expect(passage.end - passage.start).toBeLessThan(40)
      }
    }
  })

  it('is bounded in speech that never pauses', () => {
    expect(passageRound({ start: 95, end: 100 }, talk(300, [0]))).toEqual({ start: 60, end: 150 })
  })
})
