import { userErrorAt } from '../errors.ts'
import type { Attributes } from '../methods/annotation/attributes.ts'
import type { PitchRange } from '../methods/pitch/track.ts'
import { attributesSql, mergeAttributes, parseAttributes } from './attributes.ts'
import { rangeOfVoice } from '../methods/speakers/voice-ranges.ts'
import { noteFormerName } from './former-names.ts'
import { renameInResults } from './removal/names-in-results.ts'
import type { Project } from './project.ts'
import { soleVoiceOf, voicesOfSpeaker, type SpeakerVoices } from './second-voices.ts'
import { newUid } from './uid.ts'

export interface Speaker {
  id: number
  uid: string
  name: string
  recordings: number
  seconds: number
  /** The recordings from which the range was estimated. */
  surveyed: number[]
  /** A person's choice if there is one, else the estimate; absent before the first analysis. */
  range?: PitchRange
  rangeChosen: boolean
  attributes: Attributes
}

interface SpeakerRow extends Omit<Speaker, 'range' | 'rangeChosen' | 'surveyed' | 'attributes'> {
  attributes: string
  surveyed: string
  floorHz: number | null
  ceilingHz: number | null
  chosen: number
}

const RANGE = `coalesce(chosen_floor_hz, estimated_floor_hz) AS floorHz,
  coalesce(chosen_ceiling_hz, estimated_ceiling_hz) AS ceilingHz`

/** The speakers that have recordings, by name. */
export function listSpeakers(project: Project): Speaker[] {
  const rows = project.sql<SpeakerRow>(`
    SELECT s.id, s.uid, s.name, s.surveyed, count(*) AS recordings, total(r.samples / r.sample_rate) AS seconds,
      ${RANGE}, chosen_floor_hz IS NOT NULL AS chosen, ${attributesSql('speaker', 's.id')} AS attributes
    FROM speakers s JOIN recordings r ON r.speaker_id = s.id GROUP BY s.id ORDER BY s.name`)
  return rows.all().map(({ floorHz, ceilingHz, chosen, ...speaker }) => ({
    ...speaker,
    surveyed: JSON.parse(speaker.surveyed) as number[],
    range: floorHz === null || ceilingHz === null ? undefined : { floorHz, ceilingHz },
    rangeChosen: chosen === 1,
    attributes: parseAttributes(speaker.attributes),
  }))
}

/** The speaker's range or, where they hold two voices and nobody has chosen one, the part of it for the recording's. */
export function recordingRange(
  { range, rangeChosen }: Pick<Speaker, 'range' | 'rangeChosen'>,
  voices: SpeakerVoices | undefined,
  recordingId: number,
): PitchRange | undefined {
  const voice = soleVoiceOf(voices, recordingId)
  return range && voices && voice !== undefined && !rangeChosen ? rangeOfVoice(range, voices.f0Hz, voice) : range
}

export function rangeOfRecording(
  project: Project,
  { id, speakerId }: { id: number; speakerId: number },
): PitchRange | undefined {
  const row = project
    .sql<PitchRange & { chosen: number }>(
      `SELECT ${RANGE}, chosen_floor_hz IS NOT NULL AS chosen FROM speakers WHERE id = ? AND floorHz IS NOT NULL`,
    )
    .get(speakerId)
  const range = row && { floorHz: row.floorHz, ceilingHz: row.ceilingHz }
  return recordingRange({ range, rangeChosen: row?.chosen === 1 }, voicesOfSpeaker(project, speakerId), id)
}

/** @param uid for a new speaker: that which they have in the project that exported their labels */
export function ensureSpeaker(project: Project, name: string, uid?: string): number {
  const known = project.sql<{ id: number }>('SELECT id FROM speakers WHERE name = ?').get(name)
  if (known) return known.id
  const isFree = uid !== undefined && !project.sql('SELECT 1 FROM speakers WHERE uid = ?').get(uid)
  const insert = "INSERT INTO speakers (name, uid, former_names) VALUES (?, ?, '[]')"
  return project.insert(insert, name, isFree ? uid : newUid())
}

export function saveEstimatedRange(project: Project, speakerId: number, range: PitchRange, surveyed: number[]): void {
  project
    .sql('UPDATE speakers SET estimated_floor_hz = ?, estimated_ceiling_hz = ?, surveyed = ? WHERE id = ?')
    .run(range.floorHz, range.ceilingHz, JSON.stringify(surveyed), speakerId)
}

export function speakerIdOf(project: Project, speaker: string): number {
  const id = project
    .sql<number>('SELECT id FROM speakers WHERE name = ? AND id IN (SELECT speaker_id FROM recordings)')
    .pluck()
    .get(speaker)
  return id ?? refuseSpeaker(project, speaker)
}

function refuseSpeaker(project: Project, speaker: string): never {
  const names = listSpeakers(project).map(({ name }) => name)
  throw userErrorAt(project.path, 'there is no speaker "{speaker}". Its speakers are: {names}.', {
    speaker,
    names: names.join(', '),
  })
}

/** Without a range, the estimate applies again. */
export function chooseRange(project: Project, speaker: string, range: PitchRange | undefined): void {
  const { changes } = project
    .sql('UPDATE speakers SET chosen_floor_hz = ?, chosen_ceiling_hz = ? WHERE name = ?')
    .run(range?.floorHz ?? null, range?.ceilingHz ?? null, speaker)
  if (changes === 0) refuseSpeaker(project, speaker)
}

/** @param moves by the id of a recording, the name of its speaker, new or known */
export function moveRecordings(project: Project, moves: Map<number, string>): void {
  project.transaction(() => {
    const before = listSpeakers(project)
    const moved = [...moves].map(([id, speaker]) => {
      const from = project.sql<number>('SELECT speaker_id FROM recordings WHERE id = ?').pluck().get(id)
      const to = ensureSpeaker(project, speaker)
      project.sql('UPDATE recordings SET speaker_id = ? WHERE id = ?').run(to, id)
      return { id, from, to }
    })
    const remaining = new Set(listSpeakers(project).map(({ id }) => id))
    for (const { id, name } of before.filter((speaker) => !remaining.has(speaker.id))) {
      const theirs = moved.filter(({ from }) => from === id)
      // A speaker whose recordings go to several was no one person.
      if (theirs.some(({ to }) => to !== theirs[0].to)) continue
      noteFormerName(project, theirs[0].to, name)
      mergeAttributes(
        project,
        id,
        theirs[0].to,
        theirs.map((it) => it.id),
      )
    }
  })
}

export function setSpeaker(project: Project, recordingIds: number[], speaker: string): void {
  moveRecordings(project, new Map(recordingIds.map((id) => [id, speaker])))
}

/** The speaker keeps their range, register and analyses, and their place in what was chosen for a training. */
export function changeSpeakerName(project: Project, speaker: string, name: string): void {
  project.transaction(() => {
    const id = speakerIdOf(project, speaker)
    if (name === speaker) return
    noteFormerName(project, id, speaker)
    setSpeakerName(project, id, name)
  })
}

export function setSpeakerName(project: Project, id: number, name: string): void {
  if (listSpeakers(project).some((other) => other.name === name))
    throw userErrorAt(
      project.path,
      'there is a speaker "{speaker}" already. To merge the two, assign the recordings.',
      { speaker: name },
    )
  const former = project.sql<string>('SELECT name FROM speakers WHERE id = ?').pluck().get(id) ?? name
  // A namesake who has lost all their recordings still has a row, which an undo may need.
  project.sql('UPDATE speakers SET name = uid WHERE name = ?').run(name)
  project.sql('UPDATE speakers SET name = ? WHERE id = ?').run(name, id)
  renameInResults(project, 'speaker', former, name)
}
