/** Finds the recordings and speakers that the rows of a table mean. */
import type { KnownNames } from '../../../../formats/metadata/find-keys.ts'
import type { MetadataRow } from '../../../../formats/metadata/metadata-table.ts'
import { msg, type Message } from '../../../../output/message.ts'
import { looseKey } from '../../../../runtime/files/loose-key.ts'
import { fold, kinship } from '../../../../runtime/files/pairing.ts'
import type { PlannedRecording } from '../import-plan.ts'
import type { SpeakerNames } from '../speaker-names.ts'

/** @returns a function that gives the names which a text spells: exactly if any, else but for case, else loosely */
function spellingFinder(names: Iterable<string>): (text: string) => string[] {
  const all = new Set(names)
  const [byCase, loosely] = [fold, looseKey].map((keyOf) => Map.groupBy(all, keyOf))
  return (text) => (all.has(text) ? [text] : (byCase.get(fold(text)) ?? loosely.get(looseKey(text)) ?? []))
}

function highest<Value>(values: Value[], scoreOf: (value: Value) => number): Value[] {
  const scores = values.map(scoreOf)
  const best = scores.reduce((most, score) => Math.max(most, score), -Infinity)
  return values.filter((_, index) => scores[index] === best)
}

/** By the name in lower case. */
export type PathFields = (recording: PlannedRecording) => Map<string, string>

export class RowSubjects implements KnownNames {
  readonly #all: PlannedRecording[]
  readonly #named: Map<string, PlannedRecording[]>
  readonly #recordingNames: (text: string) => string[]
  readonly #speakerNames: (text: string) => string[]
  /** A speaker of this import whose name has their corpus before it, by the name that their files give them. */
  readonly #qualified: Map<string, string>
  readonly #names: SpeakerNames
  readonly #fieldsOf: PathFields
  readonly #fieldNames: Set<string>

  /** @param imported those of `all` that are among the files of this import */
  constructor(all: PlannedRecording[], imported: PlannedRecording[], names: SpeakerNames, fieldsOf: PathFields) {
    this.#all = all
    this.#named = Map.groupBy(all, ({ name }) => name)
    this.#recordingNames = spellingFinder(this.#named.keys())
    this.#qualified = new Map(
      imported.flatMap(({ speaker, corpus }) =>
        speaker.startsWith(`${corpus} `) ? [[speaker.slice(corpus.length + 1), speaker]] : [],
      ),
    )
    this.#speakerNames = spellingFinder([...all.map(({ speaker }) => speaker), ...this.#qualified.keys()])
    this.#names = names
    this.#fieldsOf = fieldsOf
    this.#fieldNames = new Set(all.flatMap((recording) => [...fieldsOf(recording).keys()]))
  }

  readonly isRecording = (cell: string): boolean => this.#namesIn(cell).length > 0
  readonly isSpeaker = (cell: string): boolean => this.#speakerNames(this.#names.current(cell)).length > 0
  readonly isPathField = (heading: string): boolean => this.#fieldNames.has(heading.toLowerCase())

  /** A name may have a dot in it, so the extension goes only if need be. */
  #namesIn(cell: string): string[] {
    const file = cell.replace(/^.*[\\/]/, '')
    const whole = this.#recordingNames(file)
    return whole.length > 0 ? whole : this.#recordingNames(file.replace(/(\.\p{L}[\p{L}\d]{1,8})+$/u, ''))
  }

  /** The speaker that a cell names, or why there is none. */
  speaker(cell: string): string | Message {
    const found = this.#speakerNames(this.#names.current(cell))
    if (found.length === 1) return this.#qualified.get(found[0]) ?? found[0]
    return found.length === 0
      ? msg('no recording is of speaker {speaker}', { speaker: cell })
      : msg('{name} may mean any of {names}', { name: cell, names: found })
  }

  /** Whom a table gives a recording to, who may be new. */
  owner(cell: string): string {
    const name = this.#names.current(cell)
    const found = this.#speakerNames(name)
    return found.length === 1 ? found[0] : name
  }

  #kinship({ speaker, folder }: MetadataRow, recording: PlannedRecording): number {
    const isTheirs = speaker !== undefined && [this.speaker(speaker), this.owner(speaker)].includes(recording.speaker)
    return kinship({ speaker, folder }, recording.audioPath) + Number(isTheirs)
  }

  #byName(row: MetadataRow, name: string): PlannedRecording[] | Message {
    const names = this.#namesIn(name)
    if (names.length === 0) return msg('no recording is named {name}', { name })
    const namesakes = names.flatMap((it) => this.#named.get(it) ?? [])
    const nearest = highest(namesakes, (it) => this.#kinship(row, it))
    const spellings = [...new Set(nearest.map((it) => it.name))]
    if (spellings.length > 1) return msg('{name} may mean any of {names}', { name, names: spellings })
    // A row that names neither a speaker nor a folder is about all who said that item.
    const isAstray = nearest.length > 1 && (row.speaker ?? row.folder) && this.#kinship(row, nearest[0]) === 0
    const files = new Set(nearest.map(({ audioPath }) => audioPath))
    return isAstray && files.size > 1
      ? msg('several recordings are named {name}; give its folder too', { name })
      : nearest
  }

  #byFields(rows: MetadataRow[]): (row: MetadataRow) => PlannedRecording[] | Message {
    const names = rows[0].fields.map(([name]) => name.toLowerCase())
    const valuesOf = (recording: PlannedRecording): string[] =>
      names.map((it) => this.#fieldsOf(recording).get(it) ?? '')
    const holders = Map.groupBy(this.#all, (recording) => valuesOf(recording).join('\n'))
    const spellings = names.map((_, index) => spellingFinder(this.#all.map((it) => valuesOf(it)[index])))
    return ({ speaker: cell, fields }) => {
      const speaker = cell === undefined ? undefined : this.speaker(cell)
      if (typeof speaker === 'object') return speaker
      const spelt = fields.map(([, value], index) => spellings[index](value))
      const doubtful = spelt.findIndex((found) => found.length > 1)
      if (doubtful >= 0)
        return msg('{name} may mean any of {names}', { name: fields[doubtful][1], names: spelt[doubtful] })
      const having = spelt.every((found) => found.length > 0) ? holders.get(spelt.join('\n')) : undefined
      const found = (having ?? []).filter((it) => it.speaker === (speaker ?? it.speaker))
      const wanted = [speaker ?? [], ...fields.map((pair) => pair.join(' = '))].flat()
      return found.length > 0 ? found : msg('no recording has {values}', { values: wanted })
    }
  }

  /** For each row that is about recordings, those or why there are none. Where rows compete, the nearer have them. */
  recordings(rows: MetadataRow[]): Map<MetadataRow, PlannedRecording[] | Message> {
    if (rows[0]?.fields.length) {
      const find = this.#byFields(rows)
      return new Map(rows.map((row) => [row, find(row)]))
    }
    const found = new Map(rows.flatMap((row) => (row.recording ? [[row, this.#byName(row, row.recording)]] : [])))
    const claims = [...found].flatMap(([row, own]) => (Array.isArray(own) ? own.map((it) => ({ row, it })) : []))
    const kept = [...Map.groupBy(claims, ({ it }) => it).values()].flatMap((rivals) =>
      highest(rivals, ({ row, it }) => (rivals.length > 1 ? this.#kinship(row, it) : 0)),
    )
    const keptOf = Map.groupBy(kept, ({ row }) => row)
    for (const { row } of claims) {
      const name = [row.speaker ?? [], row.recording ?? []].flat().join('/')
      found.set(row, keptOf.get(row)?.map(({ it }) => it) ?? msg('no recording is named {name}', { name }))
    }
    return found
  }
}
