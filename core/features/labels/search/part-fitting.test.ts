import { expect, it } from 'vitest'
import { partsFitting } from './part-fitting.ts'

it('gives the first part that fits, or nothing', () => {
  expect(partsFitting('\\d', ['ma3', 'ni2hao3', 'de', 'ma3'])).toEqual(['3', '2', '', '3'])
  expect(partsFitting('(.)\\1', ['kitte'])).toEqual(['tt'])
})

it.each(['(a+)+$', '(?:a?){99999999}'])('stops /%s/, which exhausts time or stack', { timeout: 30_000 }, (pattern) => {
  expect(() => partsFitting(pattern, [`${'a'.repeat(60)}!`])).toThrow(`the pattern /${pattern}/ took too long`)
})
