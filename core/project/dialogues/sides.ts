/** A dialogue is a recording of several speakers. Each has a side: a recording of their own over the same audio. */
import { createHash } from 'node:crypto'
import { filledForm, USUAL_FORM } from '../../methods/turns/tier-forms.ts'
import type { Project } from '../project.ts'
import { getRecording, type Recording } from '../recordings.ts'

/** It is stored as JSON, so its shape is part of the project format. */
export interface SideNaming {
  /** What stands for the speaker in the names of tiers. Absent where that is their name, which a renaming must hide. */
  code?: string
  /** By `markOf`, what the label files call the speaker. */
  marks: string[]
  /** For a tier that no file has named. */
  form: string
  /** A tier's name in the project, and the form of that in the files. */
  tierForms: [name: string, form: string][]
}

export const NEW_NAMING: SideNaming = { marks: [], form: USUAL_FORM, tierForms: [] }

const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex')

/** It follows from the audio, so a side that is imported again and one that an undo brings back find each other. */
export function dialogueOf(project: Project, { audioHash, audioPath }: Recording): string {
  return digestOf(`${audioHash} ${project.storedPath(audioPath)}`).slice(0, 32)
}

export const markOf = (dialogue: string, name: string): string =>
  digestOf(`${dialogue} ${name.normalize('NFC').toLowerCase()}`).slice(0, 8)

/** In the order in which they came. Any other recording is its own one side. */
export function sidesOf(project: Project, recording: Recording): Recording[] {
  if (recording.dialogue === null) return [recording]
  const ids = project.sql<number>('SELECT id FROM recordings WHERE dialogue = ? ORDER BY id').pluck()
  return ids.all(recording.dialogue).map((id) => getRecording(project, id))
}

/** The recordings as people count them: each dialogue once, as its first side. */
export function withoutLaterSides<Row extends Pick<Recording, 'id' | 'dialogue'>>(recordings: Row[]): Row[] {
  const firsts = new Map(recordings.toSorted((a, b) => b.id - a.id).map(({ id, dialogue }) => [dialogue, id]))
  return recordings.filter(({ id, dialogue }) => dialogue === null || firsts.get(dialogue) === id)
}

export function namingOf(project: Project, recordingId: number): SideNaming | undefined {
  const json = project.sql<string | null>('SELECT side FROM recordings WHERE id = ?').pluck().get(recordingId)
  return json ? (JSON.parse(json) as SideNaming) : undefined
}

export function withTierForms(naming: SideNaming, tierForms: SideNaming['tierForms']): SideNaming {
  return { ...naming, tierForms: [...new Map([...naming.tierForms, ...tierForms])] }
}

export function formOfTier(naming: SideNaming, tier: string): string {
  return naming.tierForms.find(([name]) => name === tier)?.[1] ?? naming.form
}

/** A tier's name in a file that holds all the sides. */
export function nameInDialogue(naming: SideNaming, speaker: string, tier: string): string {
  return filledForm(formOfTier(naming, tier), naming.code ?? speaker, tier)
}

/** Makes a recording a side or, with nulls, a plain recording again. */
export function setSide(project: Project, id: number, dialogue: string | null, naming: SideNaming | null): void {
  // A range that was surveyed on it before was that of other stretches of it.
  project
    .sql(
      `UPDATE speakers SET surveyed = '[]' WHERE :id IN (SELECT value FROM json_each(surveyed))
         AND (SELECT dialogue IS NOT :dialogue FROM recordings WHERE id = :id)`,
    )
    .run({ id, dialogue })
  project
    .sql('UPDATE recordings SET dialogue = ?, side = ? WHERE id = ?')
    .run(dialogue, naming && JSON.stringify(naming), id)
}
