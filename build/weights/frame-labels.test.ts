import { expect, test } from 'vitest'
import { signalOf } from '../../core/audio/signal.ts'
import { syntheticPhones } from '../../core/methods/pitch/testing/synthetic-phones.ts'
import { traceContour } from '../../core/methods/pitch/trace-contour.ts'
import { STARTING_MIXTURE } from './fit-mixture.ts'
import { labelFrames, type Evidence } from './frame-labels.ts'

const speech = signalOf(syntheticPhones(['pause', 'hiss', 'vowel', 'buzz', 'creak'], 170, 1), 16000)
const contour = await traceContour(speech, { floorHz: 70, ceilingHz: 400 }, 'blended', STARTING_MIXTURE)
const tier = (...texts: string[]) => texts.map((text, i) => ({ start: 0.3 * i, end: 0.3 * (i + 1), text }))
const OPEN = 'voiced unvoiced mixed irregular silence'
const REGULAR = 'voiced mixed unvoiced silence'

function labelsOf(evidence: Partial<Evidence>): string[] {
  const labels = labelFrames({ reference: [], phones: [], ...evidence }, contour)
  return [30, 90, 150, 210, 270].map((frame) => labels[frame].join(' '))
}

test('phones and creak marks give the five classes', () => {
  const evidence = { phones: tier('sp', 'S', 'AA1', 'Z', 'AA1'), creak: tier('m', 'm', 'm', 'm', 'c') }
  expect(labelsOf(evidence)).toEqual(['silence', 'unvoiced', 'voiced', 'mixed', 'irregular'])
})

test('a label that the sound gainsays is left open', () => {
  const evidence = { phones: tier('AA1', 'Z', 'S', 'sp', ''), creak: tier('c', 'c', '', '', '') }
  expect(labelsOf(evidence)).toEqual([REGULAR, REGULAR, OPEN, OPEN, OPEN])
})

test('a laryngograph settles voicing only', () => {
  const reference: Evidence['reference'] = [
    [0.45, 0],
    [0.75, 170],
  ]
  expect(labelsOf({ reference })).toEqual([OPEN, 'unvoiced silence', 'voiced mixed', OPEN, OPEN])
})
