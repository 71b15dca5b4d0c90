import { expect, test } from 'vitest'
import { isPauseLabel } from './pauses.ts'

test.each([
  '',
  ' \t',
  'sil',
  'SIL',
  'silB',
  'sp',
  'sp1',
  'spn',
  'pau',
  '<p:>',
  '<p>',
  '#',
  '_',
  'h#',
  '{LG}',
  '[noise]',
])('"%s" is a pause', (label) => expect(isPauseLabel(label)).toBe(true))

test.each(['si', 'spa', 'pa', 'sile', 'pau3', 'br', '?', '@', '{', '[ka]', '[p]', '<cl>ka', 'σ', '1', 'ん'])(
  '"%s" is speech',
  (label) => expect(isPauseLabel(label)).toBe(false),
)
