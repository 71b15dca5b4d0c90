import { expect, test } from 'vitest'
import { sequenceTimes } from '../../pitch/landmarks.ts'
import { withChanges, type EditableTier } from '../edits/change.ts'
import { phrasingOf } from './phrasing.ts'
import { orderedTones, placeMovement } from './place-movement.ts'
import { pointsOf } from './testing/labels.ts'

const MOVEMENTS = { H: 'L% H%', I: 'L% pH HL%', K: 'L% pH pL HLH%' }

function afterKey(tones: string, key: keyof typeof MOVEMENTS, start: number, end = start): string {
  const tier: EditableTier = {
    ...{ id: 1, name: 'tone', type: 'point', role: 'tone', position: 0, hidden: false },
    ...{ vocabulary: 'x-jtobi-tones', computedFrom: null, items: pointsOf(tones) },
  }
  const labels = MOVEMENTS[key].split(' ')
  const { from, to, changes } = placeMovement(tier, labels, { start, end }, 5)
  const times = sequenceTimes(
    labels.map(() => undefined),
    from,
    to,
  )
  const [{ items }] = withChanges([tier], changes(times))
  return items.map((item) => `${item.text}@${Number(item.start.toFixed(3))}`).join(' ')
}

test.each([
  ['where there is nothing', '%L@1', 'H', [2], '%L@1 L%@2 H%@2.2'],
  ['on from an L%, which keeps its marks', 'L%x@2', 'I', [2.02], 'L%x@2 pH@2.11 HL%@2.22'],
  ['up to a near %L', 'L%@2 %L@2.1 A@2.15', 'H', [2], 'L%@2 H%@2.1 %L@2.1 A@2.15'],
  ['back from L% and %L at one time', 'A@1 L%@2 %L@2 A@2', 'H', [2], 'A@1 L%@1.8 H%@2 %L@2 A@2'],
  ['the same when they were typed the other way', '%L@2 L%@2', 'H', [2], 'L%@1.8 H%@2 %L@2'],
  ['the same when they were typed as one label', 'L%%L@2', 'H', [2], 'L%@1.8 H%@2 %L@2'],
  ['no further back than half-way to the accent', 'A@1.9 L%@2 %L@2', 'H', [2], 'A@1.9 L%@1.95 H%@2 %L@2'],
  ['back from the end of the recording', 'L%@5', 'H', [5], 'L%@4.8 H%@5'],
  ['over a selection that ends on L% and %L', 'L%@2 %L@2', 'H', [1.7, 2.1], 'L%@1.7 H%@2 %L@2'],
  ['in place of another, from its L%', 'L%@2 H%!@2.4', 'I', [2], 'L%@2 pH@2.2 HL%!@2.4'],
  ['in place of another, from inside it', 'L%@2 pH@2.1 pL@2.2 HLH%@2.3', 'H', [2.15], 'L%@2 H%@2.3'],
  ['in place of another, from its end', 'L%@2 H%@2.3 %L@2.3', 'K', [2.3], 'L%@2 pH@2.1 pL@2.2 HLH%@2.3 %L@2.3'],
  ['in place of another, over a selection', 'L%@2 pH@2.1 HL%@2.3', 'H', [1.9, 2.2], 'L%@1.9 H%@2.2'],
  ['in place of a simplified one', 'L%H%@2', 'I', [2], 'L%@2 pH@2.1 HL%@2.2'],
  ['without moving the pointer of the same type', 'L%@2 pH@2.05 HL%@2.3', 'I', [2], 'L%@2 pH@2.05 HL%@2.3'],
  ['after the extender of a held low', 'L%@2 >@2.2 H%@2.4', 'I', [2], 'L%@2 >@2.2 pH@2.3 HL%@2.4'],
  ['back from an extender at %L', 'L%@1.5 >@2 %L@2', 'H', [2], 'L%@1.5 >@1.8 H%@2 %L@2'],
  ['after another, over a selection', 'L%@2 H%@2.2', 'H', [2.2, 2.5], 'L%@2 H%@2.2 L%@2.2 H%@2.5'],
  ['clear of the next phrase’s ending', '%L@2.1 L%@2.15', 'H', [2], 'L%@2 H%@2.1 %L@2.1 L%@2.15'],
] as const)('puts a movement %s', (_, tones, key, [start, end], expected) => {
  expect(afterKey(tones, key, start, end)).toBe(expected)
})

test.each([
  ['L%@2 %L@2 H%@2', 'L% H% %L'],
  ['A@2 %L@2 L%@2', 'L% %L A'],
  ['H%@2 %L@2 A@2 L%@2', 'L% H% %L A'],
  ['A@2 L%@2 %L@2 >@2', 'A L% %L >'],
])('orders and reads %s as %s', (tones, expected) => {
  const items = pointsOf(tones)
  expect(
    orderedTones(items)
      .map(({ text }) => text)
      .join(' '),
  ).toBe(expected)
  expect(
    phrasingOf(items)
      .groups.flatMap((group) => group.tones.map(({ base }) => base))
      .join(' '),
  ).toBe(expected)
})
