import type { SpeakerRow } from '../../../formats/label-syntax.ts'
import { at, msg, type Message } from '../../../output/message.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { Speaker } from '../../../project/speakers.ts'
import { hertzField, nameField } from '../../../runtime/call.ts'
import { fold, kinship } from '../../../runtime/files/pairing.ts'
import type { ExaminedLabels } from '../tasks/examine-file.ts'
import type { ImportPlan, PlannedRecording, SpeakerUpdate } from './import-plan.ts'
import { plannedFrom } from './plan-recordings.ts'

interface SpeakerTable extends ExaminedLabels {
  /** Whether it may change what the project has. One that merely lies in a folder imported again may not. */
  overrules: boolean
}

const HELD_BACK = msg('import the table by itself, or refresh, to apply it')

function warn(plan: ImportPlan, { path }: SpeakerTable, { place }: SpeakerRow, reason: Message): void {
  plan.warnings.push({ path, reason: at(place, reason) })
}

function noteUpdate(plan: ImportPlan, update: SpeakerUpdate): void {
  ;(plan.speakerUpdates ??= []).push(update)
}

/** The one recording that a row means, or why there is none. */
function recordingFor(row: SpeakerRow, namesakes: PlannedRecording[]): PlannedRecording | Message {
  const name = row.recording ?? ''
  if (namesakes.length === 0) return msg('no recording is named {name}', { name })
  const scores = namesakes.map(({ audioPath, speaker }) => kinship(row, audioPath, speaker))
  const best = Math.max(...scores)
  const [recording, ...rivals] = namesakes.filter((_, index) => scores[index] === best)
  return rivals.length === 0 ? recording : msg('several recordings are named {name}; give its folder too', { name })
}

/** Gives recordings, of this import or of the project, to the speakers that tables name for them. */
export function planAssignments(plan: ImportPlan, tables: SpeakerTable[], known: Recording[]): void {
  const idOf = ({ source }: PlannedRecording): number | undefined =>
    'existing' in source ? source.existing.id : undefined
  const given = new Set(plan.recordings.map(idOf))
  const all = [...plan.recordings, ...known.filter(({ id }) => !given.has(id)).map((it) => plannedFrom(it))]
  const named = Map.groupBy(all, ({ name }) => fold(name))
  const assigned = new Map<PlannedRecording, string>()
  for (const table of tables) {
    for (const row of table.speakers ?? []) {
      if (row.recording === undefined) continue
      const speaker = row.speaker.normalize('NFC')
      const recording = recordingFor(row, named.get(fold(row.recording)) ?? [])
      if ('messageKey' in recording) {
        warn(plan, table, row, recording)
        continue
      }
      const { name, speaker: from, speakerChosen } = recording
      const id = idOf(recording)
      if (!nameField.safeParse(speaker).success) warn(plan, table, row, msg('the speaker’s name is too long'))
      else if (from !== speaker && (assigned.has(recording) || speakerChosen))
        warn(plan, table, row, msg('{recording} is given to {speaker} already', { recording: name, speaker: from }))
      else if (from !== speaker && id !== undefined && !table.overrules)
        warn(
          plan,
          table,
          row,
          msg('the project gives {recording} to {speaker}; {advice}', {
            recording: name,
            speaker: from,
            advice: HELD_BACK,
          }),
        )
      else {
        if (from !== speaker && id !== undefined)
          noteUpdate(plan, { path: table.path, speaker, moved: { id, name, from } })
        assigned.set(Object.assign(recording, { speaker, speakerChosen: true }), speaker)
      }
    }
  }
}

/** Sets the ranges that tables give, once every recording has its speaker. */
export function planRanges(plan: ImportPlan, tables: SpeakerTable[], known: Speaker[]): void {
  const speakers = [...plan.recordings, ...(plan.speakerUpdates ?? [])].map(({ speaker }) => speaker)
  const names = new Set([...known.map(({ name }) => name), ...speakers])
  const ranges = new Map<string, string>()
  for (const table of tables) {
    const rows = table.speakers ?? []
    if (rows.every(({ recording, floorHz, ceilingHz }) => (recording ?? floorHz ?? ceilingHz) === undefined))
      plan.skipped.push({
        path: table.path,
        reason: msg('lists speakers, but neither their recordings nor their ranges'),
      })
    for (const row of rows.filter(({ floorHz, ceilingHz }) => (floorHz ?? ceilingHz) !== undefined)) {
      const { floorHz = NaN, ceilingHz = NaN } = row
      const speaker = names.has(row.speaker) ? row.speaker : [...names].find((name) => fold(name) === fold(row.speaker))
      const chosen = known.find(({ name, rangeChosen }) => name === speaker && rangeChosen)?.range
      const [wanted, held] = [{ floorHz, ceilingHz }, chosen].map((it) => it && `${it.floorHz}–${it.ceilingHz} Hz`)
      if (floorHz >= ceilingHz || [floorHz, ceilingHz].some((hz) => !hertzField.safeParse(hz).success))
        warn(plan, table, row, msg('a range needs a floor below a ceiling, both from 30 to 1600 Hz'))
      else if (speaker === undefined)
        warn(plan, table, row, msg('no recording is of speaker {speaker}', { speaker: row.speaker }))
      else if (ranges.has(speaker)) {
        if (ranges.get(speaker) !== wanted)
          warn(
            plan,
            table,
            row,
            msg('{speaker} is given {range} already', { speaker, range: ranges.get(speaker) ?? '' }),
          )
      } else {
        ranges.set(speaker, wanted ?? '')
        if (held === wanted) continue
        if (held && !table.overrules)
          warn(
            plan,
            table,
            row,
            msg('the project gives {speaker} {range}; {advice}', { speaker, range: held, advice: HELD_BACK }),
          )
        else noteUpdate(plan, { path: table.path, speaker, range: { floorHz, ceilingHz } })
      }
    }
  }
}
