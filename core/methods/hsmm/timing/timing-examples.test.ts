import { expect, it } from 'vitest'
import { intervals } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { recordingOf } from '../contexts/testing/recordings.ts'
import { timingExamples } from './timing-examples.ts'

const word = intervals(['', 0.1], ['yorosiku', 0.9], ['', 1])
const mora = intervals(['', 0.1], ['yo', 0.2], ['ro', 0.5], ['si', 0.7], ['ku', 0.9], ['', 1])
const examplesWith = (tones) =>
  timingExamples(recordingOf({ word, mora, break: pointsOf('3@0.9'), tone: pointsOf(tones) }, undefined, 1))
const near = (positions) =>
  Object.fromEntries(Object.entries(positions).map(([tone, at]) => [tone, expect.closeTo(at)]))

it('give the paper’s mora-normalised positions, whatever the moras’ durations', () => {
  expect(examplesWith('%L@0.11 H-@0.44 L%@0.88')).toMatchObject([
    {
      start: 0.1,
      end: 0.9,
      features: { moras: 4, accentType: 0 },
      positions: near({ '%L': 0.1, 'H-': 1.8, 'L%': 3.9 }),
    },
  ])
})

it('tell the low before a movement from the final low, and follow an extender', () => {
  const [{ positions }] = examplesWith('%Lx@0.05 L%@0.7 H%@0.8 >@0.95')
  expect(positions).toEqual(near({ '%L': -0.25, LTBPM: 3, 'H%': 4.25 }))
})

it.each(['', '%L@0.1 H-@0.4', '%L@0.1 pH@0.5 L%@0.9', '%L@0.1 L%@0.4 %L@0.5 L%@0.9', '%L@0.7 L%@0.9'])(
  'leave out a phrase with the tones “%s”',
  (tones) => expect(examplesWith(tones)).toEqual([]),
)
