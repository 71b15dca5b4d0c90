/** A label is a head, which is five units or a user's HTS label, and then any keyed fields: `/key:value`. */
import type { ContextKey } from './catalogue.ts'
import { encodeValue, NO_UNIT_THERE } from './label-values.ts'

/** Where a value stands in a label. An empty side is the label's edge. */
export interface Slot {
  before: string
  after: string
  /** What a negative number starts with. */
  minus: string
}

export const LEAST_NUMBER = -99
const GREATEST_NUMBER = 999
/** hts_engine reads a label into 1,024 bytes. */
const MOST_BYTES = 999
const OPENING = '/tw:1'
const CLOSING = '/tw:end'
/** Keyed fields use none of HTS's separators, so that patterns written for the head cannot match among them. */
const MINUS = 'm'

export function keyedSlot(key: string): Slot {
  return { before: `/${key}:`, after: '/', minus: MINUS }
}

/** Nothing where the context does not apply. */
export function field(key: ContextKey, value: number | boolean | string | undefined): string {
  if (value === undefined) return ''
  if (typeof value === 'string') return `/${key}:${encodeValue(value)}`
  const number = Math.max(LEAST_NUMBER, Math.min(GREATEST_NUMBER, Number(value)))
  return number < 0 ? `/${key}:${MINUS}${-number}` : `/${key}:${number}`
}

/** For each name, `LL^L-C+R=RR`. */
export function quinHeads(names: readonly string[]): string[] {
  const encoded = new Map([...new Set(names)].map((name) => [name, encodeValue(name)]))
  const at = (index: number): string => encoded.get(names[index]) ?? NO_UNIT_THERE
  return names.map((_, index) => `${at(index - 2)}^${at(index - 1)}-${at(index)}+${at(index + 1)}=${at(index + 2)}`)
}

const encoder = new TextEncoder()
const room = new Uint8Array(MOST_BYTES)

export function fitsInLabel(text: string): boolean {
  return 3 * text.length <= MOST_BYTES || encoder.encodeInto(text, room).read === text.length
}

/** `ending` follows the fields. Fields are dropped from the last until the label fits. */
export function joinLabel(head: string, fields: string, ending = ''): string {
  for (let kept = fields; ; kept = kept.slice(0, kept.lastIndexOf('/'))) {
    const label = head + OPENING + kept + CLOSING + ending
    if (fitsInLabel(label)) return label
    if (kept === '') return head
  }
}

/** A user's label with fields after it. Its last section is said again, for patterns anchored at the end. */
export function extendLabel(head: string, fields: string): string {
  if (fields === '') return head
  return joinLabel(head, fields, head.includes('/') ? head.slice(head.lastIndexOf('/')) : `/${head}`)
}

/** Each field is `key:value`. */
export function splitLabel(label: string): { head: string; fields: string[] } {
  const opening = label.indexOf(`${OPENING}/`)
  const closing = label.indexOf(CLOSING, opening)
  if (opening < 0 || closing < 0) return { head: label, fields: [] }
  return {
    head: label.slice(0, opening),
    fields: label
      .slice(opening + OPENING.length, closing)
      .split('/')
      .slice(1),
  }
}

/** Undefined for a label that is all Tonewright's. */
export function usersPart(label: string): string | undefined {
  return label.endsWith(CLOSING) ? undefined : splitLabel(label).head
}
