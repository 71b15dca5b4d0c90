/**
 * What paths and tables say of speakers and recordings. It comes in two parts, since labels are paired by speaker, and
 * may themselves name the speakers that a table's rows are about.
 */
import { FormatError, UserError } from '../../../../errors.ts'
import { readMetadataTable } from '../../../../formats/metadata/metadata-table.ts'
import type { NamePattern } from '../../../../formats/name-pattern.ts'
import { at, msg, type Message } from '../../../../output/message.ts'
import { storedAttributes } from '../../../../project/attributes.ts'
import { assignedByPerson } from '../../../../project/history/speaker-edits.ts'
import type { Project } from '../../../../project/project.ts'
import type { Recording } from '../../../../project/recordings.ts'
import { listSpeakers } from '../../../../project/speakers.ts'
import type { ImportInput } from '../import-input.ts'
import type { ImportPlan, PlannedRecording } from '../import-plan.ts'
import { everyRecording, idOf, offersOfPaths, planAttributes } from '../plan-attributes.ts'
import { planNames, type NameMatches } from '../plan-names.ts'
import type { SpeakerNames } from '../speaker-names.ts'
import type { MetadataFile } from './metadata-files.ts'
import { planAssignments, planRanges, type FileTable } from './plan-speakers.ts'
import { RowSubjects, type PathFields } from './row-subjects.ts'
import { offersOfTables } from './table-offers.ts'

const NO_KEY = msg('no column holds the names of recordings or speakers, under a row of headings')

export interface Metadata {
  input: ImportInput
  project?: Project
  known: Recording[]
  names: SpeakerNames
  files: MetadataFile[]
  matches: NameMatches
}

function pathFieldsOf({ project, matches }: Metadata): PathFields {
  const stored = project && storedAttributes(project, 'recording')
  const cache = new Map<PlannedRecording, Map<string, string>>()
  return (recording) => {
    const known = cache.get(recording)
    if (known) return known
    const earlier = [...(stored?.get(idOf(recording) ?? 0) ?? [])].filter(([, { origin }]) => origin === 'path')
    const fields = new Map(earlier.map(([name, { value }]) => [name.toLowerCase(), value]))
    for (const { name, value } of offersOfPaths([recording], matches)) fields.set(name.toLowerCase(), value)
    cache.set(recording, fields)
    return fields
  }
}

/** A fault in a file that the user has named stops the import. @param note takes whatever else is left out */
function tablesOf(
  files: MetadataFile[],
  subjects: RowSubjects,
  note?: (path: string, reason: Message) => void,
): FileTable[] {
  return files.flatMap(({ sheets, ...file }) => {
    const { path, isNamed } = file
    try {
      const tables = sheets.map((readings) => readMetadataTable(readings, subjects))
      if (note && !tables.some(Boolean)) throw new FormatError(NO_KEY)
      return tables.flatMap((table, index) => {
        if (!table) note?.(path, at(sheets[index][0].name ?? path, NO_KEY))
        return table ? { ...table, ...file } : []
      })
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      if (isNamed) throw new UserError(at(path, error.text))
      note?.(path, error.text)
      return []
    }
  })
}

/** The first part: the speakers of recordings, by `--names` and then by tables. */
export function planSpeakers(plan: ImportPlan, given: Omit<Metadata, 'matches'>, pattern?: NamePattern): Metadata {
  const { input, project, known, names, files } = given
  const keepsAssigned = project && !input.replaceTyped && (pattern ?? input.metadata?.length)
  const assigned = keepsAssigned ? assignedByPerson(project) : new Set<number>()
  const matches: NameMatches = pattern ? planNames(plan, pattern, { ...input, names, known, assigned }) : new Map()
  const metadata = { ...given, matches }
  if (files.length === 0) return metadata
  const subjects = new RowSubjects(everyRecording(plan, known), plan.recordings, names, pathFieldsOf(metadata))
  planAssignments(plan, tablesOf(files, subjects), subjects, assigned)
  return metadata
}

/** The second part, once every recording has its speaker: ranges and attributes. */
export function planMetadata(plan: ImportPlan, metadata: Metadata): void {
  const { input, project, known, names, files, matches } = metadata
  if (files.length + matches.size === 0) return
  const all = everyRecording(plan, known)
  const subjects = new RowSubjects(
    all,
    plan.recordings,
    names,
    files.length > 0 ? pathFieldsOf(metadata) : () => new Map(),
  )
  const tables = tablesOf(files, subjects, (path, reason) => plan.skipped.push({ path, reason }))
  for (const { path, warnings, guessedEncoding: encoding } of tables) {
    const guess = encoding
      ? [msg('read as {encoding}, which is a guess; choose the encoding if it is wrong', { encoding })]
      : []
    for (const reason of [...warnings, ...guess]) plan.warnings.push({ path, reason })
  }
  planRanges(plan, tables, subjects, project ? listSpeakers(project) : [])
  const offers = offersOfTables(plan, tables, subjects, all)
  planAttributes(plan, [...offersOfPaths(all, matches), ...offers], project, input.replaceTyped === true)
}
