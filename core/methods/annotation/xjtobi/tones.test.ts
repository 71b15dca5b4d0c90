import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Item } from '../tier.ts'
import { pointsOf } from './testing/labels.ts'
import { joinSimultaneousTones, parseTone, splitJoinedTones } from './tones.ts'

test.each([
  ['HL%?x', { base: 'HL%', marks: '?x' }],
  ['H*+L!', { base: 'A', marks: '!' }],
  [']', { base: '>', marks: '' }],
  ['Axx', undefined],
  ['L%%L', undefined],
  ['', undefined],
])('parses "%s"', (text, tone) => {
  expect(parseTone(text)).toEqual(tone)
})

test('splits joined labels in order, and joins them again', () => {
  const joined = pointsOf('L%x%L!@1 H%%L@2 (H%)%L@3 %LA?@4 L%%LA@5 L%H%@6 H-A@7')
  const split = pointsOf('L%x@1 %L!@1 H%@2 %L@2 (H%)@3 %L@3 %L@4 A?@4 L%@5 %L@5 A@5 L%H%@6 H-A@7')
  expect(splitJoinedTones(joined)).toEqual(split)
  expect(joinSimultaneousTones(split)).toEqual(joined)
})

test('splitting undoes joining', async () => {
  const text = fc.constantFrom(
    '%L',
    '%L',
    '%Lx',
    'L%',
    'L%?',
    'H%',
    '(H%)',
    'A',
    'A!',
    'HL%',
    'H-',
    '',
    'x',
    'L',
    '%',
    ' A',
  )
  const steps = fc.array(fc.tuple(text, fc.constantFrom(0, 0, 0, 1), fc.constantFrom(false, false, true)), {
    size: 'medium',
  })
  await fc.assert(
    fc.property(steps, (drawn) => {
      let time = 0
      const items = drawn.map(([text, step, draft]): Item => ({
        start: (time += step),
        end: time,
        text,
        ...(draft && { draft }),
      }))
      expect(splitJoinedTones(joinSimultaneousTones(items))).toEqual(items)
    }),
    { seed: 1, numRuns: 300 },
  )
})
