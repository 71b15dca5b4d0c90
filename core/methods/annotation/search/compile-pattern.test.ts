import { describe, expect, it } from 'vitest'
import { UsageError } from '../../../errors.ts'
import { compilePattern } from './compile-pattern.ts'

describe('compilePattern', () => {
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
    expect([yes, no, yes].map((label) => label.search(pattern) >= 0)).toEqual([true, false, true])
  })

  it.each(['H*+L', '(a', '[a', 'a\\', '\\q', 'a'.repeat(2001)])('refuses invalid pattern %#', (source) => {
    expect(() => compilePattern(source)).toThrow(UsageError)
  })
})
