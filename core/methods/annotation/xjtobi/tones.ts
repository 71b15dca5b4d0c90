import type { Item } from '../tier.ts'

export const MOVEMENT_TONES = ['H%', 'LH%', 'HL%', 'HLH%'] as const
/** The last point of a boundary pitch movement, which also names it. */
export type MovementTone = (typeof MOVEMENT_TONES)[number]

const TONE_BASES = ['%L', 'H-', 'A', 'L%', ...MOVEMENT_TONES, 'pH', 'pL', '>', 'FL', 'FH', '(H%)'] as const
export type ToneBase = (typeof TONE_BASES)[number]

export interface Tone {
  base: ToneBase
  /** Any of `x`, `?` and `!`, as written. */
  marks: string
}

const BASE_OF_SPELLING = new Map<string, ToneBase>([
  ...TONE_BASES.map((base) => [base, base] as const),
  ['H*+L', 'A'],
  [']', '>'],
])

const JOINED = /^((?:L%|H%|\(H%\))[x?!]*)?(%L[x?!]*)(A[x?!]*)?$/
const MOST_JOINED = 3

/** Undefined for anything but one X-JToBI tone with its marks, each at most once. */
export function parseTone(text: string): Tone | undefined {
  const [, spelling = '', marks = ''] = /^(.+?)([x?!]{0,3})$/.exec(text.trim()) ?? []
  const base = BASE_OF_SPELLING.get(spelling)
  return base && new Set(marks).size === marks.length ? { base, marks } : undefined
}

/** The tones of a joined label in order; any other text alone. */
export function joinedParts(text: string): string[] {
  const parts = JOINED.exec(text.trim())?.slice(1).filter(Boolean) ?? []
  return parts.length > 1 ? parts : [text]
}

/** For import: `L%%L`, `H%%L`, `(H%)%L` and `%LA` become a point for each tone, at one time. */
export function splitJoinedTones(items: readonly Item[]): Item[] {
  return items.flatMap((item) => joinedParts(item.text).map((text) => ({ ...item, text })))
}

function joinedItem(run: Item[]): Item | undefined {
  const [first] = run
  const alike = ({ start, end, draft, context }: Item): boolean =>
    start === first.start && end === first.end && draft === first.draft && context === first.context
  if (run.length < 2 || !run.every(alike)) return undefined
  const text = run.map((item) => item.text).join('')
  const parts = joinedParts(text)
  return parts.length === run.length && parts.every((part, i) => part === run[i].text) ? { ...first, text } : undefined
}

/** For export, as Praat keeps one point at a time. Joins only what `splitJoinedTones` gives back exactly. */
export function joinSimultaneousTones(items: readonly Item[]): Item[] {
  const result: Item[] = []
  for (let index = 0; index < items.length;) {
    let run = items.slice(index, index + MOST_JOINED)
    while (run.length > 1 && !joinedItem(run)) run = run.slice(0, -1)
    result.push(joinedItem(run) ?? run[0])
    index += run.length
  }
  return result
}
