import { labelTest } from './label-test.ts'
import { replacementFor } from './replacement.ts'

/** The first part of a label that fits the pattern, or nothing. */
export function partFitting(pattern: string): (label: string) => string {
  // Checked alone first, so that an error quotes what the user wrote.
  labelTest({ match: 'pattern', text: pattern })
  const term = { match: 'pattern' as const, text: `^[^]*?(${pattern})[^]*$` }
  const [fits, cut] = [labelTest(term), replacementFor(term, '$1')]
  return (label) => (fits(label) ? cut(label) : '')
}
