import { withoutTrigraphs } from '../trigraphs.ts'
import { compilePattern } from './compile-pattern.ts'
import type { Term } from './query.ts'

/** A label as it is compared: composed (NFC), and without the spaces round it that nobody can see in a tier. */
export function comparableLabel(text: string): string {
  return text.trim().normalize('NFC')
}

export function comparableTest({ match, text }: Term): (label: string) => boolean {
  const wanted = match === 'is' ? comparableLabel(text) : text.normalize('NFC')
  switch (match) {
    case 'is':
      return (label) => label === wanted
    case 'contains':
      return (label) => label.includes(wanted)
    case 'starts':
      return (label) => label.startsWith(wanted)
    case 'ends':
      return (label) => label.endsWith(wanted)
    case 'pattern': {
      const expression = compilePattern(wanted)
      return (label) => label.search(expression) >= 0
    }
  }
}

const MOST_REMEMBERED = 50_000

/** Whether a label matches the term, as typed or as Praat draws it. A corpus repeats few labels many times, so the answers are remembered. */
export function labelTest(term: Term): (text: string) => boolean {
  const test = comparableTest(term)
  const answers = new Map<string, boolean>()
  return (text) => {
    let answer = answers.get(text)
    if (answer === undefined) {
      if (answers.size === MOST_REMEMBERED) answers.clear()
      answer = test(comparableLabel(text)) || test(comparableLabel(withoutTrigraphs(text)))
      answers.set(text, answer)
    }
    return answer
  }
}
