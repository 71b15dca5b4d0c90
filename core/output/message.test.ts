import { expect, it } from 'vitest'
import { at, english, inEnglish, msg, worded } from './message.ts'

const lacking = (count, names) =>
  msg('{count} tier is empty: {names} | {count} tiers are empty: {names}', { count, names })

it('words plurals, lists and nested messages, in either language', () => {
  expect([1, 2].map((count) => english(at('a.lab', lacking(count, ['x', msg('the last')]))))).toEqual([
    'a.lab: 1 tier is empty: x, the last',
    'a.lab: 2 tiers are empty: x, the last',
  ])
  const catalogue = { [lacking(0, []).messageKey]: '{names}の{count}層が空です', 'the last': '最後の層' }
  expect(worded(lacking(2, [msg('the last')]), catalogue)).toBe('最後の層の2層が空です')
})

it('leaves a user’s text alone, even where it looks like a key, a hole or a plural', () => {
  expect(worded(lacking(1, ['the last', '{count} | $&']), { 'the last': '最後の層' })).toBe(
    '1 tier is empty: the last, {count} | $&',
  )
})

it('gives scripts English throughout a result, and changes nothing else', () => {
  const result = { notes: [{ reason: msg('hidden') }], f0: Float32Array.of(1), hits: [{ time: NaN }] }
  const shown = inEnglish(result)
  expect([shown.notes, result.notes]).toEqual([[{ reason: 'hidden' }], [{ reason: msg('hidden') }]])
  expect([shown.f0 === result.f0, shown.hits === result.hits]).toEqual([true, true])
})
