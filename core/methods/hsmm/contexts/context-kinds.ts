/** The kinds of context, each with the wording of its questions. */

export interface NumberContext {
  kind: 'number'
  atMost: (value: number) => string
  /** Absent for a measure, of which no single value is of interest. */
  exactly?: (value: number) => string
  /** Asks whether the label has a value at all. */
  applies?: string
  isSigned?: boolean
}

export type Context =
  | NumberContext
  | { kind: 'choice'; options: { values: string[]; words: string }[] }
  | { kind: 'text'; is: (text: string) => string }
  /** The name of a phone or a prosodic unit. In `subject`, UNIT stands for either word. */
  | { kind: 'unit'; subject: string; isOuter?: boolean }
  | { kind: 'unknown'; number: NumberContext; is: (text: string) => string }

/** In `words`, `#` stands for the comparison and `(s)` or `(es)` for a plural ending. `zero` is the question for 0. */
export function count(words: string, zero?: string): NumberContext {
  const ask = (relation: string, value: number): string =>
    value === 0 && zero
      ? zero
      : words.replace('#', value === 0 ? 'no' : `${relation} ${value}`).replace(/\((e?s)\)/, value === 1 ? '' : '$1')
  return { kind: 'number', atMost: (value) => ask('at most', value), exactly: (value) => ask('exactly', value) }
}

/** A number that is no count of anything. */
export function rank(subject: string, isSigned = false): NumberContext {
  return {
    kind: 'number',
    atMost: (value) => `Is ${subject} at most ${value}?`,
    exactly: (value) => `Is ${subject} ${value}?`,
    isSigned,
  }
}

/** Stored in whole steps, rounded up. */
export function measure(words: string, step: number): NumberContext {
  return { kind: 'number', atMost: (value) => words.replace('#', `at most ${value * step}`) }
}

/** From 1. */
export function position(subject: string, whole: string, side: 'first' | 'last'): NumberContext {
  return {
    kind: 'number',
    atMost: (value) => `Is ${subject} ${value === 1 ? `the ${side}` : `among the ${side} ${value}`} in ${whole}?`,
    exactly: (value) => `Is ${subject} number ${value} from the ${side === 'first' ? 'start' : 'end'} of ${whole}?`,
  }
}

/** Negative before the landmark, and 0 at it. */
export function offset(subject: string, step: string, landmark: string): NumberContext {
  const place = (value: number): string => {
    if (value === 0) return `in the ${step} of ${landmark}`
    return `${Math.abs(value)} ${step}${Math.abs(value) === 1 ? '' : 's'} ${value < 0 ? 'before' : 'after'} ${landmark}`
  }
  return {
    kind: 'number',
    atMost: (value) => `Is ${subject} ${place(value)}, or earlier?`,
    exactly: (value) => `Is ${subject} ${place(value)}?`,
    isSigned: true,
  }
}

/** From values, parted by spaces, to the question whether the context has one of them. */
export function choice(options: Record<string, string>): Context {
  return {
    kind: 'choice',
    options: Object.entries(options).map(([values, words]) => ({ values: values.split(' '), words })),
  }
}

export function flag(words: string): Context {
  return choice({ 1: words })
}

export function text(words: string): Context & { kind: 'text' } {
  return { kind: 'text', is: (value) => words.replace('#', () => `“${value}”`) }
}
