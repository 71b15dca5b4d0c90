/** Tells the user how the paths were read: in words, as a pattern for `--names`, and as the preview's table. */
import { dirname, sep } from 'node:path'
import { matchNamePattern, parseNamePattern } from '../../../../formats/name-pattern.ts'
import { FOLDER } from '../../../../methods/speakers/choose-reading.ts'
import { fieldsOf, valueOf } from '../../../../methods/speakers/path-fields.ts'
import { pathTableOf, patternOf, SPEAKER, type PathTable } from '../../../../methods/speakers/path-table.ts'
import { isMessage, msg, type Message } from '../../../../output/message.ts'
import { fold, tellingFolder } from '../../../../runtime/files/pairing.ts'
import type { ImportPlan } from '../import-plan.ts'
import type { NameMatches } from '../plan-names.ts'
import { commonFolder, mostCommon, partsOf } from './layouts.ts'
import type { Reading } from './read-speakers.ts'

const EXAMPLES = 4
/** The columns are found on an even sample of this many paths. */
const MOST_CUT = 500

export interface SpeakerReading extends Pick<Reading, 'decidedBy' | 'joined'> {
  from: 'folder' | 'path' | 'tiers' | 'one-voice'
  /** For `--names`. Null where no pattern gives the same reading. */
  pattern: string | null
  /** New ones. */
  recordings: number
  summary: Message
}

/** A recording, and the texts in its path that have a use, as `[use, text]`. */
interface ReadPath {
  path: string
  speaker: string
  texts: [string, string][]
}

const spread = <Value>(values: Value[], most: number): Value[] =>
  values.filter((_, index) => index % Math.ceil(values.length / most) === 0)

function tableOf(all: ReadPath[]): PathTable {
  const depthOf = ({ path }: ReadPath): number => path.split(sep).length
  const depth = mostCommon(all.map(depthOf))
  const even = all.filter((it) => depthOf(it) === depth)
  const folders = commonFolder(even.map(({ path }) => path)).split(sep)
  // The folders that all share are shown from the last that tells anything, or that has a use.
  const isShown = (name: string): boolean =>
    name.normalize('NFC') === tellingFolder(folders.join(sep)) || even[0].texts.some(([, text]) => text === name)
  const root = folders.slice(0, Math.max(0, folders.findIndex(isShown))).join(sep)

  const sample = spread(even, MOST_CUT)
  const paths = sample.map(({ path }) => partsOf(path, root))
  const fields = fieldsOf(paths)
  const uses = sample[0].texts.flatMap(([use], place) => {
    const field = fields.find((it) => {
      const fitting = sample.filter(
        ({ texts }, index) => fold(texts[place]?.[1] ?? '') === fold(valueOf(paths[index], it)),
      )
      return fitting.length >= 0.9 * sample.length
    })
    return field ? { ...field, use } : []
  })
  const bySpeaker = spread([...Map.groupBy(even, ({ speaker }) => speaker).values()], EXAMPLES)
  const examples =
    bySpeaker.length < EXAMPLES - 1
      ? spread(even, EXAMPLES)
      : bySpeaker.map((own, index) => own[Math.floor((index * own.length) / EXAMPLES)])
  return pathTableOf(
    paths,
    uses,
    examples.map(({ path }) => partsOf(path, root)),
  )
}

function readPathsOf({ layout, chosen }: Reading): ReadPath[] {
  return layout.files.flatMap(({ member: { planned }, texts }) => {
    const used = chosen.map((candidate): [string, string] => [SPEAKER, texts[candidate]])
    return planned ? { path: planned.audioPath, speaker: planned.speaker, texts: used } : []
  })
}

function patternFor(paths: ReadPath[]): string | null {
  const written = patternOf(tableOf(paths).columns)
  const pattern = written && parseNamePattern(written)
  const fits = ({ path, texts }: ReadPath): boolean => {
    const match = pattern && matchNamePattern(pattern, path)
    return !!match && !isMessage(match) && match.values.get(SPEAKER) === texts.map(([, text]) => text).join(' ')
  }
  return written && paths.every(fits) ? written : null
}

function summaryOf({ from, pattern, decidedBy, joined }: Omit<SpeakerReading, 'summary'>, folder: string): Message {
  if (from === 'one-voice') return msg('The folders in {folder} hold one voice, so they are one speaker.', { folder })
  if (from === 'folder') {
    const sets = joined.map((folders) => folders.join(' + '))
    return sets.length > 0
      ? msg('The folder names the speaker, but these hold one voice: {sets}.', { sets })
      : msg('The folder names the speaker.')
  }
  const source = from === 'tiers' ? msg('the names of the tiers') : (pattern ?? msg('a part of the path'))
  if (decidedBy === 'voices') return msg('The speaker is read from {source}, which tells the voices apart.', { source })
  return decidedBy === 'project'
    ? msg('The speaker is read from {source}, as for the recordings in the project.', { source })
    : msg('The speaker is read from {source}, which agrees with the manifest.', { source })
}

export function describeReading(reading: Reading): SpeakerReading {
  const { layout, chosen, decidedBy, divided } = reading
  const paths = readPathsOf(reading)
  const isFolder = chosen.length === 1 && chosen[0] === FOLDER
  const isTiers = chosen.some((it) => layout.candidates[it] === 'tiers')
  const from = chosen.length === 0 ? 'one-voice' : isFolder ? 'folder' : isTiers ? 'tiers' : 'path'
  const spelt = new Map(layout.files.map(({ values, texts }) => [values[FOLDER], texts[FOLDER]]))
  const joined = reading.joined.map((folders) => folders.map((it) => spelt.get(it) ?? it))
  const pattern = from === 'path' ? patternFor(paths) : null
  const found = { from, decidedBy, pattern, joined, recordings: paths.length } as const
  return {
    ...found,
    summary: divided
      ? msg('The folder holds two speakers of the project, and each new recording goes to the one whose voice it has.')
      : summaryOf(found, tellingFolder(layout.root)),
  }
}

export interface ImportPathTable extends PathTable {
  /** The name for their one speaker, if no column gives it. */
  folder: string
}

/** Of the new recordings, or null without any. */
export function pathTableFor(plan: ImportPlan, readings: Reading[], matches?: NameMatches): ImportPathTable | null {
  const found = new Map(readings.flatMap(readPathsOf).map(({ path, texts }) => [path, texts]))
  const paths = plan.recordings.flatMap(({ source, audioPath: path, speaker }) => {
    const texts = [...(found.get(path) ?? []), ...(matches?.get(path)?.values ?? [])]
    return 'audio' in source ? { path, speaker, texts } : []
  })
  if (paths.length === 0) return null
  const root = commonFolder(paths.map(({ path }) => path)) || dirname(paths[0].path)
  return { ...tableOf(paths), folder: tellingFolder(root) }
}
