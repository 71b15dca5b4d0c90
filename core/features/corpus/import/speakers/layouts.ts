/** Sorts the recordings of an import, and the project's that lie near them, by the shape of their paths. */
import { dirname, parse, sep } from 'node:path'
import { greatest, sort } from 'd3-array'
import { roleByName } from '../../../../methods/annotation/role-names.ts'
import { FOLDER, groupsBy } from '../../../../methods/speakers/choose-reading.ts'
import { fieldsOf, runsOf, valueOf, wordsOf } from '../../../../methods/speakers/path-fields.ts'
import type { PathField, PathParts } from '../../../../methods/speakers/path-fields.ts'
import type { AudioReference } from '../../../../runtime/audio-reference.ts'
import { fold, tellingFolder } from '../../../../runtime/files/pairing.ts'
import type { PlannedRecording } from '../import-plan.ts'

/** A recording whose path may say who speaks. */
export interface Member extends Omit<AudioReference, 'audioHash'> {
  hash: string
  seconds: number
  tierNames: string[]
  speaker: string
  /** Absent for one that the project has. */
  planned?: PlannedRecording
}

export type Candidate = PathField | 'folder' | 'tiers'

export interface LaidOut {
  member: Member
  parts: PathParts
  seconds: number
  /** For each candidate, without letter case. */
  values: string[]
  /** The same as they are written. */
  texts: string[]
}

export interface Layout {
  /** The folder that holds them all. */
  root: string
  files: LaidOut[]
  /** The first is the folder. No two part the files alike. */
  candidates: Candidate[]
}

export function commonFolder(paths: string[]): string {
  let shared = dirname(paths[0]).split(sep)
  for (const path of paths) {
    const folders = dirname(path).split(sep)
    const differs = shared.findIndex((name, level) => name !== folders[level])
    if (differs >= 0) shared = shared.slice(0, differs)
  }
  return shared.join(sep)
}

export function partsOf(path: string, root: string): PathParts {
  const folders = dirname(path).slice(root.length).normalize('NFC').split(sep).filter(Boolean)
  return { folders, stem: parse(path).name.normalize('NFC') }
}

/** For each recording, the first word in its tiers' names that is neither a role nor in all the others' too. */
function ownTierWords(members: Member[]): string[] {
  const words = members.map(({ tierNames }) => [...new Set(tierNames.flatMap(wordsOf))])
  const labelled = words.filter(({ length }) => length > 0).length
  const uses = Map.groupBy(words.flat(), (word) => word)
  const own = new Set([...uses].flatMap(([word, { length }]) => (length < labelled && !roleByName(word) ? word : [])))
  return words.map((ofOne) => ofOne.find((word) => own.has(word)) ?? '')
}

export function layoutOf(members: Member[]): Layout {
  const root = commonFolder(members.map(({ audioPath }) => audioPath))
  const parts = members.map(({ audioPath }) => partsOf(audioPath, root))
  const textsOf = (candidate: Candidate): string[] => {
    if (candidate === 'folder') return members.map(({ audioPath }) => tellingFolder(dirname(audioPath)))
    return candidate === 'tiers' ? ownTierWords(members) : parts.map((path) => valueOf(path, candidate))
  }
  const partitions = new Set<string>()
  const columns = (['folder', ...fieldsOf(parts), 'tiers'] as const).flatMap((candidate) => {
    const texts = textsOf(candidate)
    const [values, numbers] = [texts.map(fold), new Map<string, number>()]
    const partition = values.map((it) => numbers.get(it) ?? numbers.set(it, numbers.size).size - 1).join()
    // One value for all says nothing by itself, but may be the name that the project knows a speaker by.
    const key = numbers.size > 1 ? partition : values[0]
    if (partitions.has(key) || values.filter((it) => it === '').length > members.length / 4) return []
    partitions.add(key)
    return { candidate, texts, values }
  })
  const files = members.map((member, index) => ({
    ...{ member, parts: parts[index], seconds: member.seconds },
    values: columns.map(({ values }) => values[index]),
    texts: columns.map(({ texts }) => texts[index]),
  }))
  return { root, files, candidates: columns.map(({ candidate }) => candidate) }
}

export function mostCommon<Value>(values: Value[]): Value | undefined {
  return greatest(Map.groupBy(values, (it) => it).values(), ({ length }) => length)?.[0]
}

function shapeOf({ folders, stem }: PathParts): string {
  const words = wordsOf(stem)
  const first = runsOf(words[0] ?? '').map((run) => (/\p{N}/u.test(run) ? '0' : 'a'))
  return `${folders.length} ${words.length > 1 ? words.length : first.join('')}`
}

/** Folders whose files are named in different ways, as those of several corpora are, are read apart. */
export function partsOfLayout(layout: Layout): Layout[] {
  const byFolder = [...Map.groupBy(layout.files, ({ parts }) => parts.folders[0]).values()]
  const byShape = [...Map.groupBy(byFolder, (files) => mostCommon(files.map(({ parts }) => shapeOf(parts)))).values()]
  if (byShape.length < 2) return [layout]
  return byShape.flatMap((folders) => partsOfLayout(layoutOf(folders.flat().map(({ member }) => member))))
}

export function inPathOrder({ candidates }: Layout, chosen: number[]): number[] {
  const placeOf = (index: number): number[] => {
    const candidate = candidates[index]
    if (typeof candidate === 'string') return [candidate === 'folder' ? 1 : 3]
    const { level, word = 0, run = 0 } = candidate
    return [...(level === 'file' ? [2, 0] : [0, level]), word < 0 ? Infinity : word, run]
  }
  return sort(chosen, ...[0, 1, 2, 3].map((rank) => (index: number) => placeOf(index)[rank] ?? 0))
}

export const folderCount = ({ files }: Layout): number => groupsBy(files, [FOLDER]).length
