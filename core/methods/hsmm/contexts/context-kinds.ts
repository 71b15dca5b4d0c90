/** The kinds of context, each with the wording of its questions. A `key` is a `phrase` whose values come later. */
import { msg, type Message } from '../../../output/message.ts'

export interface NumberContext {
  kind: 'number'
  atMost: (value: number) => Message
  /** Absent for a measure, of which no single value is of interest. */
  exactly?: (value: number) => Message
  /** Asks whether the label has a value at all. */
  applies?: Message
  isSigned?: boolean
}

export type Context =
  | NumberContext
  | { kind: 'choice'; options: { values: string[]; words: Message }[] }
  | { kind: 'text'; is: (text: string) => Message }
  /** The name of a phone or a prosodic unit. `noun` is the word for either. */
  | { kind: 'unit'; subject: (noun: Message) => Message; isOuter?: boolean }
  | { kind: 'unknown'; number: NumberContext; is: (text: string) => Message }

/** In `key`, `{amount}` stands for the comparison. `zero` is the question for 0. */
export function count(key: string, zero?: Message, values?: Message['values']): NumberContext {
  const ask = (amount: Message, count: number): Message => ({ messageKey: key, values: { ...values, amount, count } })
  const none = zero ?? ask(msg('no'), 0)
  return {
    kind: 'number',
    atMost: (n) => (n === 0 ? none : ask(msg('at most {n}', { n }), n)),
    exactly: (n) => (n === 0 ? none : ask(msg('exactly {n}', { n }), n)),
  }
}

/** A number that is no count of anything. */
export function rank(subject: Message, isSigned = false): NumberContext {
  return {
    kind: 'number',
    atMost: (n) => msg('Is {subject} at most {n}?', { subject, n }),
    exactly: (n) => msg('Is {subject} {n}?', { subject, n }),
    isSigned,
  }
}

/** Stored in whole steps, rounded up. In `key`, `{n}` stands for the limit. */
export function measure(key: string, step: number): NumberContext {
  return { kind: 'number', atMost: (value) => ({ messageKey: key, values: { n: value * step } }) }
}

/** From 1. */
export function fromStart(subject: Message, whole: Message): NumberContext {
  return {
    kind: 'number',
    atMost: (count) =>
      msg('Is {subject} the first in {whole}? | Is {subject} among the first {count} in {whole}?', {
        subject,
        count,
        whole,
      }),
    exactly: (n) => msg('Is {subject} number {n} from the start of {whole}?', { subject, n, whole }),
  }
}

/** From 1. */
export function fromEnd(subject: Message, whole: Message): NumberContext {
  return {
    kind: 'number',
    atMost: (count) =>
      msg('Is {subject} the last in {whole}? | Is {subject} among the last {count} in {whole}?', {
        subject,
        count,
        whole,
      }),
    exactly: (n) => msg('Is {subject} number {n} from the end of {whole}?', { subject, n, whole }),
  }
}

/** Of the phone. Negative before the landmark, and 0 at it. */
export function offset(step: Message, landmark: Message): NumberContext {
  const place = (value: number): Message => {
    const values = { count: Math.abs(value), step, landmark }
    if (value < 0) return msg('{count} {step} before {landmark} | {count} {step}s before {landmark}', values)
    if (value > 0) return msg('{count} {step} after {landmark} | {count} {step}s after {landmark}', values)
    return msg('in the {step} of {landmark}', { step, landmark })
  }
  return {
    kind: 'number',
    atMost: (value) => msg('Is the phone {place}, or earlier?', { place: place(value) }),
    exactly: (value) => msg('Is the phone {place}?', { place: place(value) }),
    isSigned: true,
  }
}

/** From values, parted by spaces, to the question whether the context has one of them. */
export function choice(options: Record<string, Message>): Context {
  return {
    kind: 'choice',
    options: Object.entries(options).map(([values, words]) => ({ values: values.split(' '), words })),
  }
}

export function flag(words: Message): Context {
  return choice({ 1: words })
}

/** In `key`, `{value}` stands for the text. */
export function text(key: string, values?: Message['values']): Context {
  return { kind: 'text', is: (value) => ({ messageKey: key, values: { ...values, value } }) }
}
