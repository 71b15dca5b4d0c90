import { bytePlace, FormatError, formatErrorAt } from '../errors.ts'
import { msg, type Message, type Text } from '../output/message.ts'
import { excerpt, numberIn } from './label-syntax.ts'
import { placeAt } from './text.ts'

/**
 * A Praat file is a row of values, the same in its text and binary forms. `what` names the value for the message
 * that is given if it is not there.
 */
export interface PraatValues {
  number(what: Text): number
  count(what: Text): number
  /** In a binary file these two have half the usual width. */
  single(what: Text): number
  shortCount(what: Text): number
  string(what: Text): string
  className(what: Text): string
  exists(what: Text): boolean
  /** Where the value last read stands. */
  place(): Message
  /** How far reading has come, in bytes or characters. */
  offset(): number
  /** Whether one of these strings comes next, in a text file. */
  isNextText(...texts: string[]): boolean
  /** The kind of the next value. Binary files do not mark it. */
  next(): 'number' | 'string' | 'flag' | 'end' | 'unmarked'
}

type Token = { offset: number } & (
  { kind: 'number'; value: number } | { kind: 'string' | 'flag' | 'end'; value: string }
)

function fail(text: string, offset: number, cause: Message): never {
  throw new FormatError(cause, placeAt(text, offset))
}

/** The offset just past the string that opens at `offset`. A quote inside a string is written twice. */
function endOfString(text: string, offset: number): number {
  let quote = text.indexOf('"', offset + 1)
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2)
  if (quote < 0) fail(text, offset, msg('the text that opens here has no closing quote'))
  if (/[^\s!]/.test(text[quote + 1] ?? '')) {
    const cause = msg('the text that opens here is followed by {next} with no space between', {
      next: excerpt(text[quote + 1]),
    })
    fail(text, offset, msg('{cause}; its closing quote is missing, or a quote inside it is not doubled', { cause }))
  }
  return quote + 1
}

/** As in Praat, `%` makes hundredths and other characters after a number mean nothing. Digits there are a mistake. */
function leadingNumber(word: string): number | undefined {
  const [, digits, tail] = /^(.*\d\.?)([^\d"]*)$/.exec(word) ?? []
  const value = numberIn(digits)
  if (value === undefined || /^e/i.test(tail)) return undefined
  return tail.startsWith('%') ? value / 100 : value
}

/** Praat also takes a fraction for a number. */
function praatNumber(word: string): number | undefined {
  const slash = word.indexOf('/')
  if (slash < 0) return numberIn(word) ?? leadingNumber(word)
  const value = (leadingNumber(word.slice(0, slash)) ?? NaN) / (leadingNumber(word.slice(slash + 1)) ?? NaN)
  return Number.isFinite(value) ? value : undefined
}

/**
 * Only free-standing numbers, quoted strings and <flags> count. Other words, indices in brackets and whatever
 * follows `!` on a line are there for people, and line breaks mean nothing.
 */
function* tokensOf(text: string): Generator<Token, never> {
  const piece = /![^\n]*|"|\[[ \d]{0,20}\]|[^\s=!]+/g
  for (let match = piece.exec(text); match; match = piece.exec(text)) {
    const { 0: word, index: offset } = match
    if (word === '"') {
      piece.lastIndex = endOfString(text, offset)
      yield { kind: 'string', value: text.slice(offset + 1, piece.lastIndex - 1).replaceAll('""', '"'), offset }
    } else if ((word.startsWith('<') && word.endsWith('>')) || word === '--undefined--') {
      yield { kind: 'flag', value: word, offset }
    } else if (/^([-+−\d]|\.\d)/.test(word)) {
      const value = praatNumber(word) ?? fail(text, offset, msg('{what} is not a number', { what: excerpt(word) }))
      yield { kind: 'number', value, offset }
    }
  }
  for (;;) yield { kind: 'end', value: '', offset: text.trimEnd().length }
}

export function textValues(text: string): PraatValues {
  const tokens = tokensOf(text)
  let ahead: Token | undefined
  let offset = 0
  const peek = (): Token => (ahead ??= tokens.next().value)

  function take(kind: Token['kind'], what: Text): Token['value'] {
    const token = peek()
    ahead = undefined
    offset = token.offset
    if (token.kind === kind) return token.value
    if (token.kind === 'end') fail(text, offset, msg('the file ends before {what}', { what }))
    const found =
      token.kind === 'number'
        ? msg('the number {n}', { n: token.value })
        : msg('the text {text}', { text: excerpt(token.value) })
    return fail(text, offset, msg('expected {what}, but found {found}', { what, found }))
  }

  return {
    number: (what) => Number(take('number', what)),
    count: (what) => Number(take('number', what)),
    single: (what) => Number(take('number', what)),
    shortCount: (what) => Number(take('number', what)),
    string: (what) => String(take('string', what)),
    className: (what) => String(take('string', what)),
    exists: (what) => take('flag', what) !== '<absent>',
    place: () => placeAt(text, offset),
    offset: () => offset,
    isNextText: (...texts) => texts.includes(String(peek().value)),
    next: () => peek().kind,
  }
}

/** A string whose length is given as this is UTF-16, and its true length in characters follows. */
const WIDE_STRING = 0xffff

export function binaryValues(bytes: Uint8Array, start: number): PraatValues {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let last = start
  let position = start
  const place = (): Message => bytePlace(last)

  function take(length: number, what: Text): number {
    last = position
    position += length
    if (position > bytes.length) throw formatErrorAt(place(), 'the file ends before {what}', { what })
    return last
  }

  const narrow = (length: number, what: Text): string =>
    String.fromCharCode(...bytes.subarray(take(length, what), position))

  function wide(characters: number, what: Text): string {
    let text = ''
    for (let i = 0; i < characters; i++) {
      const unit = view.getUint16(take(2, what))
      text += String.fromCharCode(unit)
      if (unit >= 0xd800 && unit < 0xdc00) text += String.fromCharCode(view.getUint16(take(2, what)))
    }
    return text
  }

  return {
    number(what) {
      const value = view.getFloat64(take(8, what))
      if (!Number.isFinite(value)) throw formatErrorAt(place(), '{what} is not a number', { what })
      return value
    },
    count: (what) => view.getInt32(take(4, what)),
    single: (what) => view.getFloat32(take(4, what)),
    shortCount: (what) => view.getInt16(take(2, what)),
    string(what) {
      const length = view.getUint16(take(2, what))
      return length === WIDE_STRING ? wide(view.getUint16(take(2, what)), what) : narrow(length, what)
    },
    className: (what) => narrow(bytes[take(1, what)], what),
    exists: (what) => bytes[take(1, what)] !== 0,
    place,
    offset: () => position,
    isNextText: () => false,
    next: () => 'unmarked',
  }
}
