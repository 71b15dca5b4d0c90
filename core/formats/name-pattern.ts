/**
 * A pattern that names the parts of a path, such as `{speaker}_{condition}_{item}` or `{speaker}/{task}/*`. It is held
 * against the end of the path, without the extension and whatever the letter case.
 *
 * `{name}` and `*` reach to the first place where the rest fits, so the last takes what is left; neither crosses a
 * slash. `{name:2}` takes two characters and `?` one. Fields that touch part where letters meet digits. `{+name}` adds
 * to what an earlier `{name}` took, after a space.
 */
import { usageError } from '../errors.ts'
import { isAttributeName, tidyAttribute } from '../methods/annotation/attributes.ts'
import { msg, type Message } from '../output/message.ts'

interface Piece {
  kind: 'text' | 'field' | 'skip'
  /** A field's name, or the text itself. */
  text: string
  /** In characters. Absent for any length. */
  width?: number
  /** It continues an earlier field of its name. */
  isFurther?: boolean
}

export interface NamePattern {
  /** For each folder, and last for the file. */
  levels: { written: string; pieces: Piece[] }[]
  /** `speaker` and `corpus` are in lower case, however they were written. */
  fields: string[]
}

export interface NameMatch {
  values: Map<string, string>
  /** A field that holds a separator of the pattern, so that the name could be parted in another way too. */
  looseField?: string
}

const AUDIO_EXTENSION = /\.(wave?|flac|mp3|ogg|opus|aif[fc]?|sph|\*)$/i
const LETTERS_MEET_DIGITS = '(?:(?<=[\\p{L}\\p{M}])(?=\\p{N})|(?<=\\p{N})(?=\\p{L}))'
/** Each multiplies the ways in which a name that does not fit is tried. */
const MOST_OPEN_PIECES = 12

const isOpen = (piece?: Piece): boolean => piece !== undefined && piece.kind !== 'text' && piece.width === undefined

function pieceOf(token: string): Piece {
  if (token === '*' || token === '?') return { kind: 'skip', text: token, width: token === '?' ? 1 : undefined }
  if (!/[{}]/.test(token)) return { kind: 'text', text: token }
  const [, plus, written = '', width] = /^\{(\+?)([^:]*)(?::([1-9]\d?))?\}$/.exec(token) ?? []
  const name = tidyAttribute(written).replace(/^(speaker|corpus)$/i, (word) => word.toLowerCase())
  if (!isAttributeName(name))
    throw usageError('"{text}" in the pattern of names is no field. Write a name between braces, as in {example}.', {
      text: token,
      example: '{speaker}_{item}',
    })
  return { kind: 'field', text: name, width: width ? Number(width) : undefined, ...(plus && { isFurther: true }) }
}

export function parseNamePattern(pattern: string): NamePattern {
  if (pattern.includes('**'))
    throw usageError('A pattern of names cannot pass over any number of folders. Write one * for each.')
  const levels = pattern
    .normalize('NFC')
    .trim()
    .replace(AUDIO_EXTENSION, '')
    .replace(/[\\/]$/, '/*')
    .split(/[\\/]/)
    .filter((written) => written !== '' && written !== '.')
    .map((written) => ({ written, pieces: (written.match(/\{[^{}]*\}|[*?{}]|[^*?{}]+/g) ?? []).map(pieceOf) }))
  if (levels.some(({ pieces }) => pieces.filter(isOpen).length > MOST_OPEN_PIECES))
    throw usageError('A pattern of names may part a name into {n} fields at most.', { n: MOST_OPEN_PIECES })
  const fields = levels.flatMap(({ pieces }) => pieces.flatMap(({ kind, text }) => (kind === 'field' ? text : [])))
  if (fields.length === 0)
    throw usageError('The pattern of names has no field. Write a name between braces, as in {example}.', {
      example: '{speaker}_{item}',
    })
  return { levels, fields: [...new Set(fields)] }
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Has a group for each piece. A field that an earlier folder has given stands for that text. */
function expressionOf(pieces: Piece[], known: Map<string, string>): RegExp {
  const groups = pieces.map((piece, index) => {
    const { kind, text, width } = piece
    const fixed = kind === 'text' ? text : kind === 'field' && !piece.isFurther ? known.get(text) : undefined
    if (fixed !== undefined) return `(${escaped(fixed)})`
    if (width) return `(.{${width}})`
    const seam = isOpen(pieces[index + 1]) ? LETTERS_MEET_DIGITS : ''
    return `(.${kind === 'field' ? '+' : '*'}?)${seam}`
  })
  return new RegExp(`^${groups.join('')}$`, 'isu')
}

function causeOfMismatch(part: string, { written, pieces }: NamePattern['levels'][number]): Message {
  const values = { part, pattern: written }
  const texts = pieces.flatMap(({ kind, text }) => (kind === 'text' ? text.toLowerCase() : []))
  for (const text of texts) {
    const [n, needed] = [part.toLowerCase().split(text).length - 1, texts.filter((it) => it === text).length]
    if (n === 0) return msg('"{part}" has no "{text}", so it does not fit {pattern}', { ...values, text })
    if (n < needed) return msg('"{part}" has {n} of the {needed} "{text}" in {pattern}', { ...values, text, n, needed })
  }
  return msg('"{part}" does not fit {pattern}', values)
}

/** @returns the fields of a file's path, or why it does not fit */
export function matchNamePattern({ levels }: NamePattern, path: string): NameMatch | Message {
  const stem = path.normalize('NFC').replace(/(?<=[^\\/])\.[^.\\/]*$/, '')
  const parts = stem.split(/[\\/]/).filter(Boolean).slice(-levels.length)
  if (parts.length < levels.length) return msg('it lies in fewer folders than the pattern names')
  const match: NameMatch = { values: new Map() }
  for (const [level, part] of parts.entries()) {
    const { pieces } = levels[level]
    const found = expressionOf(pieces, match.values).exec(part)?.slice(1)
    if (!found) return causeOfMismatch(part, levels[level])
    for (const [index, piece] of pieces.entries()) {
      if (piece.kind !== 'field') continue
      const [value, earlier] = [found[index], match.values.get(piece.text)]
      if (piece.isFurther && earlier !== undefined) {
        match.values.set(piece.text, `${earlier} ${value}`)
        continue
      }
      if (value.trim() === '' || (earlier ?? value).toLowerCase() !== value.toLowerCase())
        return causeOfMismatch(part, levels[level])
      if (earlier !== undefined) continue
      match.values.set(piece.text, value)
      const isBetweenOpen = (at: number): boolean => isOpen(pieces[at - 1]) && isOpen(pieces[at + 1])
      if (
        isOpen(piece) &&
        pieces.some(({ kind, text }, at) => kind === 'text' && isBetweenOpen(at) && value.includes(text))
      )
        match.looseField = piece.text
    }
  }
  return match
}
