/** Differences as they are listed. */
import { versionAt } from '../../methods/annotation/merging/differences.ts'
import { rivalsOf, type ValueHistory, type ValueVersion } from '../../methods/annotation/merging/value-history.ts'
import { differenceKey, isWhole, type Difference, type Work } from '../../methods/annotation/merging/work.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { msg, type Text } from '../../output/message.ts'
import type { Field, Holder } from '../../project/merging/value-histories.ts'
import type { Project } from '../../project/project.ts'
import { getRecording, type Recording } from '../../project/recordings.ts'
import { derivedUid } from '../../project/uid.ts'

export interface DifferenceRow {
  /** The same in every copy. */
  id: string
  /** Null for what concerns a speaker. */
  recordingId: number | null
  recording: string | null
  speaker: string
  part: Difference['part'] | 'attribute' | 'speaker' | 'range' | 'register'
  /** Of the tier or the attribute. */
  name: string | null
  start: number | null
  end: number | null
  /** The version in force, and the one that was set aside, which is this labeller's. */
  kept: Text
  other: Text
  labeller: string
}

const NOTHING = msg('(nothing)')
const STATUS_NAMES = { todo: msg('to do'), done: msg('done'), flagged: msg('flagged') }
const shortUid = (...parts: unknown[]): string => derivedUid(...parts).slice(0, 10)

function described({ part, value }: Difference): Text {
  if (part === 'status') return STATUS_NAMES[value]
  if (part === 'corrections') {
    const voiced = value.flatMap(({ f0Hz }) => (f0Hz > 0 ? f0Hz : []))
    if (voiced.length === 0) return value.length > 0 ? msg('made unvoiced') : msg('as tracked')
    return `${(sum(voiced) / voiced.length).toFixed(0)} Hz`
  }
  if (part === 'peaks')
    return value.map(({ time, hz }) => `${hz.toFixed(0)} Hz (${time.toFixed(3)})`).join(', ') || NOTHING
  if (part !== 'labels') return value === null ? msg('(deleted)') : value || NOTHING
  const labels = value
    .filter(isWhole)
    .map(({ start, end, text }) => `${text} (${start.toFixed(3)}${end > start ? `–${end.toFixed(3)}` : ''})`)
  return labels.join(', ') || NOTHING
}

export function workRow(recording: Recording, work: Work, difference: Difference): DifferenceRow {
  const { part, tier, from, to, labeller } = difference
  const hasTimes = Array.isArray(difference.value)
  return {
    id: shortUid(recording.uid, differenceKey(difference)),
    ...{ recordingId: recording.id, recording: recording.name, speaker: recording.speaker, part },
    name: tier in work.tiers ? work.tiers[tier].settings.name : null,
    ...{ start: hasTimes ? from : null, end: hasTimes ? to : null, labeller },
    ...{ kept: described(versionAt(work, difference)), other: described(difference) },
  }
}

function speakerOf(project: Project, column: 'id' | 'uid', value: unknown): { uid: string; name: string } | undefined {
  return project.sql<{ uid: string; name: string }>(`SELECT uid, name FROM speakers WHERE ${column} = ?`).get(value)
}

function describedValue(project: Project, field: Field, { value }: ValueVersion): Text {
  if (value === null) return NOTHING
  if (field === 'speaker') return speakerOf(project, 'uid', value)?.name ?? msg('another speaker')
  if (field === 'range' || field === 'register')
    return `${Object.values(value as object)
      .map(Math.round)
      .join('–')} Hz`
  return field === 'name' ? (value as string) : (value as { value: string }).value || NOTHING
}

export function valueRows(
  project: Project,
  place: Holder & { field: Field },
  history: ValueHistory,
  isWanted: (version: ValueVersion) => boolean = () => true,
): DifferenceRow[] {
  const { field } = place
  return rivalsOf(history)
    .filter(isWanted)
    .map((version) => {
      const recording = 'recordingId' in place ? getRecording(project, place.recordingId) : undefined
      const speaker = speakerOf(project, 'id', 'speakerId' in place ? place.speakerId : recording?.speakerId)
      const [part, ...name] = field.split(' ')
      return {
        id: shortUid((recording ?? speaker)?.uid, field, version.id),
        ...{ recordingId: recording?.id ?? null, recording: recording?.name ?? null, speaker: speaker?.name ?? '' },
        ...{ part: part as DifferenceRow['part'], name: name.join(' ') || null, start: null, end: null },
        labeller: version.labeller,
        ...{
          kept: describedValue(project, field, history.versions[0]),
          other: describedValue(project, field, version),
        },
      }
    })
}
