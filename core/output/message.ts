/**
 * What the core says to a person is a key and values. The key is the English wording, with `{name}` for each value, and
 * the `messages.ja.ts` files give the Japanese for it. Commands and scripts get the English; the window chooses.
 * Every layer may use this file.
 */

/** Text and numbers stand as they are, so a user's own words are never translated. A list is joined by commas. */
export type MessageValue = string | number | Message | readonly (string | number | Message)[]

export interface Message {
  /** In `one | many`, the value named `count` chooses. */
  readonly messageKey: string
  readonly values?: Readonly<Record<string, MessageValue>>
}

/** Either a message, or text that is the same in every language. */
export type Text = Message | string

/** By key. */
export type Catalogue = Record<string, string>

type NamesIn<Key> = Key extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never
type ValuesOf<Key> = [NamesIn<Key>] extends [never] ? [] : [values: Record<NamesIn<Key>, MessageValue>]
/** The arguments of `msg`, and of the functions in errors.ts that make an error of a message. */
export type Wording<Key extends string> = [key: Key, ...ValuesOf<Key>]

const HOLE = /\{(\w+)\}/g

/** The key must be written out, so that a test can find it and ask for its translation. */
export function msg<Key extends string>(...[key, values]: Wording<Key>): Message {
  return values ? { messageKey: key, values } : { messageKey: key }
}

/** Marks a key without values where only a string will do, as in a schema. `fixedMessage` makes it a message again. */
export const phrase = (key: string): string => key

/** For a `phrase`, and for wording that comes with the bundled resources. Never for a user's text. */
export const fixedMessage = (key: string): Message => ({ messageKey: key })

/** For text that has no translation, such as a library's, or that is in the reader's language already. */
export const verbatim = (text: string): Message => msg('{text}', { text })

/** Puts a file, or a place in one, before a cause. */
export const at = (place: Text, cause: Text): Message => msg('{place}: {cause}', { place, cause })

export function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null && typeof (value as Message).messageKey === 'string'
}

/** In the language of `catalogue`, or in English where that lacks the key. */
export function worded(text: Text, catalogue: Catalogue = {}): string {
  if (typeof text === 'string') return text
  const { messageKey, values } = text
  const wording = Object.hasOwn(catalogue, messageKey) ? catalogue[messageKey] : messageKey
  if (!values) return wording
  const forms = 'count' in values ? wording.split(' | ') : [wording]
  const word = (value: MessageValue): string =>
    isMessage(value) ? worded(value, catalogue) : Array.isArray(value) ? value.map(word).join(', ') : String(value)
  return forms[Number(values.count) === 1 ? 0 : forms.length - 1].replace(HOLE, (hole, name: string) =>
    Object.hasOwn(values, name) ? word(values[name]) : hole,
  )
}

export const english = (text: Text): string => worded(text)

export type InEnglish<Value> = Value extends Message
  ? string
  : Value extends ArrayBufferView | string | number | boolean | null | undefined
    ? Value
    : { [Key in keyof Value]: InEnglish<Value[Key]> }

/** Plain data with each message in it worded, as scripts get it. Whatever holds no message is not copied. */
export function inEnglish<Value>(value: Value): InEnglish<Value> {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value as InEnglish<Value>
  if (isMessage(value)) return english(value) as InEnglish<Value>
  if (Array.isArray(value)) {
    const parts = value.map(inEnglish)
    return (parts.every((part, index) => Object.is(part, value[index])) ? value : parts) as InEnglish<Value>
  }
  let result = value
  for (const key in value) {
    if (typeof value[key] !== 'object') continue
    const part = inEnglish(value[key])
    if (part === value[key]) continue
    if (result === value) result = { ...value }
    result[key] = part as (typeof value)[typeof key]
  }
  return result as InEnglish<Value>
}
