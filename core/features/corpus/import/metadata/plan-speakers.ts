/** What tables say of whose each recording is, and of speakers' F0 ranges. */
import type { MetadataRow, MetadataTable } from '../../../../formats/metadata/metadata-table.ts'
import { at, msg, type Message } from '../../../../output/message.ts'
import type { Speaker } from '../../../../project/speakers.ts'
import { hertzField, nameField } from '../../../../runtime/call.ts'
import type { ImportPlan, PlannedRecording, SpeakerUpdate } from '../import-plan.ts'
import { idOf } from '../plan-attributes.ts'
import type { MetadataFile } from './metadata-files.ts'
import type { RowSubjects } from './row-subjects.ts'

export type FileTable = MetadataTable & Omit<MetadataFile, 'sheets'>

const HELD_BACK = msg('import the table by itself, or refresh, to apply it')

export function warnOfRow(plan: ImportPlan, { path }: FileTable, { place }: MetadataRow, reason: Message): void {
  plan.warnings.push({ path, reason: at(place, reason) })
}

function noteUpdate(plan: ImportPlan, update: SpeakerUpdate): void {
  ;(plan.speakerUpdates ??= []).push(update)
}

/**
 * Gives recordings, of this import or of the project, to the speakers that tables name for them.
 * @param assigned the ids of those that stay with the speaker whom a person gave them to
 */
export function planAssignments(
  plan: ImportPlan,
  tables: FileTable[],
  subjects: RowSubjects,
  assigned: Set<number>,
): void {
  const claims = tables
    .filter(({ namesSpeakers }) => namesSpeakers)
    .flatMap((table) =>
      [...subjects.recordings(table.rows)].flatMap(([row, found]) => {
        if (!row.recording || !row.speaker || !Array.isArray(found)) return []
        if (found.length === 1) return { table, row, recording: found[0], speaker: subjects.owner(row.speaker) }
        if (found.some(({ audioPath }) => audioPath !== found[0].audioPath))
          warnOfRow(
            plan,
            table,
            row,
            msg('several recordings are named {name}; give its folder too', { name: found[0].name }),
          )
        return []
      }),
    )
  for (const [recording, [{ table, row, speaker }, ...others]] of Map.groupBy(claims, (it) => it.recording)) {
    // It may be a dialogue, whose labels will tell its speakers apart. Rows that then fit nobody are reported.
    if (others.some((other) => other.speaker !== speaker)) continue
    const { name, speaker: from, speakerChosen } = recording
    const [id, values] = [idOf(recording), { recording: name, speaker: from }]
    const warn = (reason: Message): void => warnOfRow(plan, table, row, reason)
    if (!nameField.safeParse(speaker).success) warn(msg('the speaker’s name is too long'))
    else if (from !== speaker && speakerChosen) warn(msg('{recording} is given to {speaker} already', values))
    else if (from !== speaker && id !== undefined && !table.overrules)
      warn(msg('the project gives {recording} to {speaker}; {advice}', { ...values, advice: HELD_BACK }))
    else if (from !== speaker && id !== undefined && assigned.has(id)) {
      plan.typedAttributes = (plan.typedAttributes ?? 0) + 1
      warn(
        msg('{recording} was given to {speaker} in the project, and does not go to {given}', {
          ...values,
          given: speaker,
        }),
      )
    } else {
      if (from !== speaker && id !== undefined)
        noteUpdate(plan, { path: table.path, speaker, moved: { id, name, from } })
      Object.assign<PlannedRecording, Partial<PlannedRecording>>(recording, { speaker, speakerChosen: true })
    }
  }
}

/** Sets the ranges that tables give, once every recording has its speaker. */
export function planRanges(plan: ImportPlan, tables: FileTable[], subjects: RowSubjects, known: Speaker[]): void {
  const given = new Map<string, string>()
  for (const table of tables) {
    for (const row of table.rows) {
      if (!row.range || !row.speaker) continue
      const { floorHz, ceilingHz } = row.range
      const speaker = subjects.speaker(row.speaker)
      const chosen = known.find(({ name, rangeChosen }) => name === speaker && rangeChosen)?.range
      const [wanted = '', held] = [row.range, chosen].map((it) => it && `${it.floorHz}–${it.ceilingHz} Hz`)
      const warn = (reason: Message): void => warnOfRow(plan, table, row, reason)
      if (floorHz >= ceilingHz || [floorHz, ceilingHz].some((hz) => !hertzField.safeParse(hz).success))
        warn(msg('a range needs a floor below a ceiling, both from 30 to 1600 Hz'))
      else if (typeof speaker !== 'string') warn(speaker)
      else if (given.has(speaker)) {
        const range = given.get(speaker) ?? ''
        if (range !== wanted) warn(msg('{speaker} is given {range} already', { speaker, range }))
      } else {
        given.set(speaker, wanted)
        if (held === wanted) continue
        if (held && !table.overrules)
          warn(msg('the project gives {speaker} {range}; {advice}', { speaker, range: held, advice: HELD_BACK }))
        else noteUpdate(plan, { path: table.path, speaker, range: row.range })
      }
    }
  }
}
