/** The parts of a path that may name a speaker. */

/** A folder or the file's name, a word of it, or a run of letters or of digits in that word. */
export interface PathField {
  /** Folders count from 0 at the outermost that is considered. */
  level: number | 'file'
  /** From 0, or -1 for the last. */
  word?: number
  run?: number
}

/** A recording's folders, from the outermost that is considered, and its name without the extension. */
export interface PathParts {
  folders: string[]
  stem: string
}

const MOST_WORDS = 8
const MOST_RUNS = 4

export const wordsOf = (name: string): string[] => name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
export const runsOf = (word: string): string[] => word.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []

export const nameAt = ({ folders, stem }: PathParts, level: PathField['level']): string =>
  level === 'file' ? stem : (folders[level] ?? '')

/** Empty where the path has no such part. */
export function valueOf(path: PathParts, { level, word, run }: PathField): string {
  const name = nameAt(path, level)
  const text = word === undefined ? name : (wordsOf(name).at(word) ?? '')
  return run === undefined ? text : (runsOf(text)[run] ?? '')
}

/** Every field that the paths have: whole folders first, then words, then runs, then whole file names. */
export function fieldsOf(paths: PathParts[]): PathField[] {
  const most = (count: (path: PathParts) => number, limit = Infinity): number[] => {
    const length = paths.reduce((largest, path) => Math.max(largest, count(path)), 0)
    return [...Array(Math.min(limit, length)).keys()]
  }
  const folders = most((path) => path.folders.length).map((level) => ({ level }))
  const words = [...folders, { level: 'file' as const }].flatMap(({ level }) =>
    [...most((path) => wordsOf(nameAt(path, level)).length, MOST_WORDS), -1].map((word) => ({ level, word })),
  )
  const runs = words.flatMap((field) =>
    most((path) => runsOf(valueOf(path, field)).length, MOST_RUNS).map((run) => ({ ...field, run })),
  )
  return [...folders, ...words, ...runs, { level: 'file' }]
}
