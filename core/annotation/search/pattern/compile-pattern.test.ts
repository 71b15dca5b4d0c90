import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UsageError } from '../../../errors.ts'
import { compilePattern } from './compile-pattern.ts'

describe('compilePattern', { timeout: 30_000 }, () => {
  it.each([
    ['^L\\%$', 'L%', 'L'],
    ['^H\\-$', 'H-', 'H'],
    ['^[a\\-z]$', '-', 'b'],
    ['^\\\\$', '\\', '/'],
    ['^.$', '𠮷', 'ab'],
    ['^\\p{Script=Katakana}+$', 'カナ', 'かな'],
    ['(.)\\1', 'kitte', 'kite'],
    ['(?<c>.)\\k<c>', 'kitte', 'kite'],
    ['(?<=s)a(?!N)', 'sa', 'saN'],
    ['^a{2,3}$', 'aaa', 'aaaa'],
  ])('/%s/ matches %s and not %s', (source, yes, no) => {
    const pattern = compilePattern(source)
    expect([yes, no, yes].map(pattern.test)).toEqual([true, false, true])
  })

  it.each(['H*+L', '(a', '[a', 'a\\', '\\q', '(?i:a)', 'a'.repeat(2001)])('refuses invalid pattern %#', (source) => {
    expect(() => compilePattern(source)).toThrow(UsageError)
  })

  it.each(['(a+)+$', '(a|a)*b', '(a?){60}a{60}b', '.*.*.*.*.*.*.*.*b', '(?=(a*)*b)', '!(?<=b(a+)+!)', '(){999999999}'])(
    'refuses /%s/ on a label where it would backtrack for long',
    (source) => {
      expect(() => compilePattern(source).test(`${'a'.repeat(60)}!`)).toThrow(/could take too long/)
    },
  )

  it('refuses a pattern that is slow on each of many labels, though bearable on one', () => {
    const pattern = compilePattern('(a+)+$')
    const label = `${'a'.repeat(15)}!`
    expect(pattern.test(label)).toBe(false)
    expect(() => Array.from({ length: 1000 }, () => pattern.test(label))).toThrow(UsageError)
  })

  it('accepts ordinary patterns on whole transcripts, and deep nesting', () => {
    expect(compilePattern('.*fox.*cat').test('the quick brown fox jumps over the lazy dog '.repeat(10))).toBe(false)
    expect(compilePattern(`${'('.repeat(900)}a${')'.repeat(900)}`).test('a')).toBe(true)
  })

  it('reads whatever the built-in matcher reads', async () => {
    const pieces = 'a b 𠮷 . [ab] [^)] [\\]] \\d \\( \\u0061 \\1 ^ $ \\b | ( (?: (?= (?<! ) ) * +? ? {2} {1,}'.split(
      ' ',
    )
    const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''))
    const labels = fc.string({ unit: fc.constantFrom('a', 'b', '𠮷', '('), maxLength: 5 })
    await fc.assert(
      fc.property(sources, labels, (source, label) => {
        let expected: string
        try {
          expected = label.replace(new RegExp(source, 'gsu'), '<$&>')
        } catch {
          expect(() => compilePattern(source)).toThrow(UsageError)
          return
        }
        expect(compilePattern(source).replace(label, '<$&>')).toBe(expected)
      }),
      { seed: 1, numRuns: 2000 },
    )
  })
})
