import { expect, it } from 'vitest'
import { TONE_KINDS, tonesOfKind } from './tone-kinds.ts'

it.each([
  ['!H* L-L%', 'tobi-tones', '!H*', 'L-L%'],
  ['%H L+H* HiF0 L- H%', 'tobi-tones', 'L+H*', '%H L-H%'],
  ['L*+HH-H%', null, 'L*+H', 'H-H%'],
  ['H*L', null, 'H*L', ''],
  ['%L H- A L%', 'x-jtobi-tones', 'A', '%L L%'],
])('parts %s into its accent and its edge tones', (label, vocabulary, ...parts) =>
  expect(TONE_KINDS.map((kind) => tonesOfKind(kind, label, { vocabulary }))).toEqual(parts),
)
