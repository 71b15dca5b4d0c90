import type { Question } from '../units.ts'
import { compileGlob } from './glob.ts'
import { literalAutomaton } from './literal-automaton.ts'

/** More characters than this make the automaton larger without making a hit much rarer. */
const LONGEST_KEY = 16

interface Pattern {
  /** Stands in every label that matches. */
  key: string
  /** Absent where to find the key is proof enough. */
  confirm?: (label: string) => boolean
  /** The questions that have it, as pairs of a word's index and its bits. */
  bits: number[]
  /** The number of the last label on which it was tried. */
  tried: number
}

function patternOf(text: string): Pattern {
  const longest = text.split(/[*?]/).reduce((best, literal) => (literal.length > best.length ? literal : best))
  const key = longest.slice(0, LONGEST_KEY)
  const isProof = text === `*${key}*` && /^[ -~]*$/.test(key)
  return { key, confirm: isProof ? undefined : compileGlob(text), bits: [], tried: 0 }
}

/** For a label, a bit for each question that is true of it. They are good until the next call. */
export function answerBits(questions: readonly Question[]): (label: string) => Int32Array {
  const patterns = new Map<string, Pattern>()
  questions.forEach((question, index) => {
    for (const text of question.patterns) {
      const pattern = patterns.get(text) ?? patternOf(text)
      patterns.set(text, pattern)
      const { bits } = pattern
      if (bits.at(-2) !== index >> 5) bits.push(index >> 5, 0)
      bits[bits.length - 1] |= 1 << (index & 31)
    }
  })
  const keyed = [...patterns.values()].filter(({ key }) => key !== '')
  const keyless = [...patterns.values()].filter(({ key }) => key === '')
  const search = literalAutomaton(keyed.map(({ key }) => key))
  const isTrue = new Int32Array(Math.ceil(questions.length / 32))
  let labelNumber = 0

  return (label) => {
    labelNumber++
    isTrue.fill(0)
    const attempt = (pattern: Pattern): void => {
      if (pattern.tried === labelNumber) return
      pattern.tried = labelNumber
      if (pattern.confirm && !pattern.confirm(label)) return
      const { bits } = pattern
      for (let at = 0; at < bits.length; at += 2) isTrue[bits[at]] |= bits[at + 1]
    }
    keyless.forEach(attempt)
    search(label, (index) => attempt(keyed[index]))
    return isTrue
  }
}

/** For a label, the indices of the questions that are true of it, in rising order. */
export function questionMatcher(questions: readonly Question[]): (label: string) => number[] {
  const bitsOf = answerBits(questions)
  return (label) => {
    const isTrue = bitsOf(label)
    const indices: number[] = []
    for (let word = 0; word < isTrue.length; word++) {
      for (let bits = isTrue[word]; bits !== 0; bits &= bits - 1)
        indices.push(32 * word + 31 - Math.clz32(bits & -bits))
    }
    return indices
  }
}

const compiled = new WeakMap<readonly string[], ((label: string) => boolean)[]>()

/** A question's patterns are compiled when it is first asked, and must not change afterwards. */
export function answers({ patterns }: Question, label: string): boolean {
  let tests = compiled.get(patterns)
  if (!tests) compiled.set(patterns, (tests = patterns.map(compileGlob)))
  return tests.some((test) => test(label))
}
