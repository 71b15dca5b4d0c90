import { withoutTrigraphs } from '../trigraphs.ts'
import { comparableLabel, comparableTest } from './label-test.ts'
import { compilePattern } from './compile-pattern.ts'
import type { Term } from './query.ts'

function rewriterFor({ match, text }: Term, replacement: string): (label: string) => string {
  const wanted = text.normalize('NFC')
  switch (match) {
    case 'is':
      return () => replacement
    case 'contains':
      return (label) => (wanted ? label.split(wanted).join(replacement) : label)
    case 'starts':
      return (label) => replacement + label.slice(wanted.length)
    case 'ends':
      return (label) => label.slice(0, label.length - wanted.length) + replacement
    case 'pattern': {
      const expression = compilePattern(wanted)
      return (label) => label.replace(expression, replacement)
    }
  }
}

/**
 * What a label becomes: `is` replaces all of it, the other matches each part that matched. `$1` and its like have a
 * meaning for patterns only. A label that does not match, or that would read the same, is returned untouched.
 */
export function replacementFor(term: Term, replacement: string): (text: string) => string {
  const matches = comparableTest(term)
  const rewrite = rewriterFor(term, replacement)
  return (text) => {
    const label = [text, withoutTrigraphs(text)].map(comparableLabel).find(matches)
    if (label === undefined) return text
    const rewritten = rewrite(label).normalize('NFC')
    return rewritten === label ? text : rewritten
  }
}
