/** The questions about one context. */
import { sum } from '../../numerics/statistics.ts'
import type { Context, NumberContext } from '../contexts/context-kinds.ts'
import { decodeValue, encodeValue } from '../contexts/label-values.ts'
import { LEAST_NUMBER, type Slot } from '../contexts/label.ts'
import type { Question } from '../units.ts'
import { english, type Message } from '../../../output/message.ts'
import { anyNumberPatterns, atMostPatterns, exactlyPattern, patternAt } from './number-patterns.ts'
import { isNamed, isOfClass } from './question-wording.ts'
import type { Tally } from './tally-contexts.ts'
import type { UnitClasses } from './unit-classes.ts'

/** A threshold's patterns grow with it. */
const GREATEST_THRESHOLD = 199
/** Numbers this near to 0 each mean something of their own, as the mora after an accent does. */
const NEAR = 3
const NUMBER = /^([-m]?)(0|[1-9]\d*)$/

interface Asking {
  /** The most thresholds for a number. Other kinds of question are limited in proportion. */
  detail: number
  labelCount: number
  classes: UnitClasses
  /** `phone` or `unit`. */
  noun: Message
  /** Whether the outermost units of the five are asked about by name, and not only by class. */
  namesOuterUnits: boolean
}

function question(name: string, words: Message, { slots }: Tally, spell: (slot: Slot) => string | string[]): Question {
  return { name, patterns: [...new Set(slots.flatMap(spell))], words: english(words) }
}

/** The values near 0, and then such as share the labels out evenly. */
function thresholdsOf(numbers: [value: number, count: number][], most: number): number[] {
  const candidates = numbers.slice(0, -1).filter(([value]) => value >= LEAST_NUMBER && value <= GREATEST_THRESHOLD)
  const values = candidates.map(([value]) => value)
  if (values.length <= most) return values
  const nearest = new Set(values.toSorted((a, b) => Math.abs(a + 0.25) - Math.abs(b + 0.25)).slice(0, most >> 1))
  const rest = candidates.filter(([value]) => !nearest.has(value))
  const step = sum(rest.map(([, count]) => count)) / (most - nearest.size + 0.5)
  let passed = 0
  const spread = rest.filter(([, count]) => Math.floor(passed / step) < Math.floor((passed += count) / step))
  return [...nearest, ...spread.map(([value]) => value)].sort((a, b) => a - b)
}

function numberQuestions(key: string, context: NumberContext, tally: Tally, asking: Asking): Question[] {
  const numbers = [...tally.counts]
    .flatMap(([text, count]): [number, number][] => {
      const [, minus, digits] = NUMBER.exec(text) ?? []
      return digits ? [[minus ? -digits : Number(digits), count]] : []
    })
    .sort(([a], [b]) => a - b)
  const { atMost, exactly, applies, isSigned = false } = context
  const questions = thresholdsOf(numbers, asking.detail).map((most) =>
    question(`${key}<=${most}`, atMost(most), tally, (slot) => atMostPatterns(slot, most, isSigned)),
  )
  for (const [value] of numbers.slice(1)) {
    if (!exactly || Math.abs(value) > Math.min(NEAR, asking.detail / 3)) continue
    questions.push(question(`${key}==${value}`, exactly(value), tally, (slot) => exactlyPattern(slot, value)))
  }
  const given = sum(numbers.map(([, count]) => count))
  if (applies && given > 0 && given < asking.labelCount)
    questions.push(question(key, applies, tally, anyNumberPatterns))
  return questions.filter(({ patterns }) => patterns.length > 0)
}

/** The commonest first, without one that every label has. */
function valuesOf({ counts }: Tally, most: number, { labelCount }: Asking): string[] {
  return [...counts]
    .filter(([, count]) => count < labelCount)
    .sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1))
    .slice(0, most)
    .map(([value]) => value)
}

function setQuestion(name: string, words: Message, tally: Tally, values: string[], asking: Asking): Question[] {
  const count = sum(values.map((value) => tally.counts.get(value) ?? 0))
  if (count === 0 || count === asking.labelCount) return []
  return [question(name, words, tally, (slot) => values.map((value) => patternAt(slot, value)))]
}

function unitQuestions(key: string, subject: Message, mostNames: number, tally: Tally, asking: Asking): Question[] {
  const byClass = [...asking.classes].flatMap(([words, members]) => {
    const name = `${key}=${words.replace(/^an? /, '').replaceAll(' ', '_')}`
    return setQuestion(name, isOfClass(subject, words), tally, [...members].map(encodeValue), asking)
  })
  const byName = valuesOf(tally, mostNames, asking).flatMap((value) =>
    setQuestion(`${key}==${value}`, isNamed(subject, value), tally, [value], asking),
  )
  return [...byClass, ...byName]
}

export function contextQuestions(key: string, context: Context, tally: Tally, asking: Asking): Question[] {
  const textQuestions = (is: (text: string) => Message, values: string[]): Question[] =>
    values.flatMap((value) => setQuestion(`${key}==${value}`, is(decodeValue(value)), tally, [value], asking))
  switch (context.kind) {
    case 'number':
      return numberQuestions(key, context, tally, asking)
    case 'choice':
      return context.options.flatMap(({ values, words }) =>
        setQuestion(`${key}==${values.join('|')}`, words, tally, values, asking),
      )
    case 'text':
      return textQuestions(context.is, valuesOf(tally, 2 * asking.detail, asking))
    case 'unit': {
      const mostNames = context.isOuter && !asking.namesOuterUnits ? 0 : 6 * asking.detail
      return unitQuestions(key, context.subject(asking.noun), mostNames, tally, asking)
    }
    case 'unknown': {
      const texts = valuesOf(tally, Infinity, asking).filter((value) => !NUMBER.test(value))
      const numeric = numberQuestions(key, context.number, tally, asking)
      return [...numeric, ...textQuestions(context.is, texts.slice(0, 2 * asking.detail))]
    }
  }
}
