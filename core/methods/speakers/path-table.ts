/** Paths cut into columns, as the import's preview shows them, and the pattern of names that such columns stand for. */
import { greatest } from 'd3-array'
import { nameAt, runsOf, valueOf, wordsOf, type PathField, type PathParts } from './path-fields.ts'

export const SPEAKER = 'speaker'
const MOST_COLUMNS_A_NAME = 8
const MOST_RUNS_CUT = 3

export interface PathColumn {
  /** What parts it from the column before: a slash, other marks, or nothing where letters meet digits. */
  before: string
  /** `speaker`, an attribute's name, or null for nothing. */
  use: string | null
}

export interface PathTable {
  columns: PathColumn[]
  /** A few paths, with a text for each column. */
  examples: string[][]
}

export type FieldUse = PathField & { use: string }
type Cut = PathColumn & { textOf(path: PathParts): string }

/** Marks and words in turn, from the marks before the first word to those after the last. */
const piecesOf = (name: string): string[] => name.split(/([\p{L}\p{M}\p{N}]+)/u)

/** So many words begin nearly all the names, and are parted by the same marks. */
function sharedWords(names: string[]): string[] {
  const marks: string[] = []
  for (let fitting = names.map(piecesOf); marks.length < MOST_COLUMNS_A_NAME;) {
    const longer = fitting.filter((pieces) => pieces.length > 2 * marks.length + 1)
    fitting = greatest(Map.groupBy(longer, (pieces) => pieces[2 * marks.length]).values(), ({ length }) => length) ?? []
    if (fitting.length === 0 || fitting.length < 0.9 * names.length) break
    marks.push(fitting[0][2 * marks.length])
  }
  return marks
}

function cutName(paths: PathParts[], level: PathField['level'], uses: FieldUse[]): Cut[] {
  const marks = sharedWords(paths.map((path) => nameAt(path, level)))
  const isRagged = paths.some((path) => wordsOf(nameAt(path, level)).length > marks.length)
  const own = uses.filter((it) => it.level === level)
  const whole = own.find(({ word }) => word === undefined)
  if (whole || marks.length === 0) return [{ before: '/', use: whole?.use ?? null, textOf: (it) => nameAt(it, level) }]
  return marks.flatMap((mark, word): Cut[] => {
    const [before, isLast] = [word === 0 ? `/${mark}` : mark, word === marks.length - 1]
    const ofWord = own.filter((it) => it.word === word || (it.word === -1 && isLast && !isRagged))
    const useOf = (run?: number): string | null => ofWord.find((it) => it.run === run)?.use ?? null
    const textOf = (path: PathParts): string =>
      piecesOf(nameAt(path, level))
        .slice(2 * word + 1, isLast ? undefined : 2 * word + 2)
        .join('')
    const counts = new Set(paths.map((path) => runsOf(valueOf(path, { level, word })).length))
    const runs = Math.min(...[...counts].filter(Boolean))
    const isTidy = level === 'file' && isLast && !isRagged && counts.size === 1 && runs <= MOST_RUNS_CUT
    if (useOf() !== null || runs < 2 || !(isTidy || ofWord.length > 0)) return [{ before, use: useOf(), textOf }]
    return Array.from({ length: runs }, (_, run) => ({
      before: run === 0 ? before : '',
      use: useOf(run),
      textOf(path) {
        const parts = runsOf(textOf(path))
        return run < runs - 1 ? (parts[run] ?? '') : textOf(path).slice(parts.slice(0, run).join('').length)
      },
    }))
  })
}

/** @param paths all of one depth */
export function pathTableOf(paths: PathParts[], uses: FieldUse[], examples: PathParts[]): PathTable {
  const cuts = [...paths[0].folders.keys(), 'file' as const].flatMap((level) => cutName(paths, level, uses))
  return {
    columns: cuts.map(({ before, use }) => ({ before, use })),
    examples: examples.map((path) => cuts.map(({ textOf }) => textOf(path))),
  }
}

/** The shortest pattern for `--names` that gives the columns their uses. Undefined if none has one. */
export function patternOf(columns: PathColumn[]): string | undefined {
  const firstSpeaker = columns.findIndex(({ use }) => use === SPEAKER)
  const pieces = columns.map(({ before, use }, index) => {
    const isFurther = use === SPEAKER && index > firstSpeaker
    return before + (use === null ? '*' : `{${isFurther ? '+' : ''}${use}}`)
  })
  const levels = pieces
    .join('')
    .split('/')
    .map((level) => (level.includes('{') ? level.replace(/(\}[^{*]*\*)[^{]*$/, '$1') : '*'))
  const first = levels.findIndex((level) => level !== '*')
  return first < 0 ? undefined : levels.slice(first).join('/')
}
