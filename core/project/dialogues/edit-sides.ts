import type { Envelope } from '../../audio/envelope.ts'
import { applyChanges, type Change } from '../history/apply-changes.ts'
import { log, type Authorship } from '../history/history.ts'
import type { ProjectChange } from '../history/project-changes.ts'
import type { Project } from '../project.ts'
import { addRecording, copyAudioStamp, getRecording, readEnvelope, type Recording } from '../recordings.ts'
import { ensureSpeaker } from '../speakers.ts'
import { newUid } from '../uid.ts'
import { applySideChange, type SideChange } from './side-changes.ts'
import { dialogueOf, namingOf, setSide, type SideNaming } from './sides.ts'

export interface MeasuredChannel {
  channel: number
  envelope: Envelope
}

/** Each of these is done at once, and noted for undo. */
export interface SideEditor {
  /** With a naming, makes a recording a side if it is none yet. */
  set(recordingId: number, naming: SideNaming | null, speaker?: string): Recording
  /** A side without tiers beside another, by default on its channel. It must be given some with `change`. */
  add(beside: Recording, speaker: string, naming: SideNaming, on?: MeasuredChannel): Recording
  exchangeChannels(a: Recording, b: Recording): void
  change(recordingId: number, changes: Change[]): void
}

/** The track is a start: it is stale for a side, unless it was imported. */
function copyBelongings(project: Project, from: number, to: number, isSameChannel: boolean): void {
  const copy = (table: string, columns: string, condition = 'true'): unknown =>
    project
      .sql(
        `INSERT INTO ${table} (recording_id, ${columns}) SELECT ?, ${columns} FROM ${table} WHERE recording_id = ? AND ${condition}`,
      )
      .run(to, from)
  copy('recording_attributes', 'name, value, origin')
  copy('label_files', 'path, hash, uid, folder, owner, exported')
  const isUsable = isSameChannel ? 'true' : "settings ->> '$.imported' IS NULL"
  copy('tracks', 'settings, program_version, voiced_frames, f0_hz, voiced, classes, voicing, intensity_db', isUsable)
  if (isSameChannel) copy('corrections', 'frame, f0_hz, frame_class')
  project
    .sql(
      `UPDATE recordings SET phone_set_id = o.phone_set_id, corrections_checksum = o.corrections_checksum * ?
       FROM recordings o WHERE o.id = ? AND recordings.id = ?`,
    )
    .run(Number(isSameChannel), from, to)
  project.sql("UPDATE tracks SET settings = json_set(settings, '$.audio', 'replaced') WHERE recording_id = ?").run(to)
}

/** Whatever `work` does through the editor becomes one step of undo. @returns its batch, or null if that is nothing */
export function editSides(
  project: Project,
  by: Required<Authorship>,
  work: (editor: SideEditor) => void,
): string | null {
  const { labeller, description } = by
  const [changes, added]: [SideChange[], number[]] = [[], []]
  function make(change: SideChange): void {
    applySideChange(project, change, by)
    changes.push(change)
  }

  const editor: SideEditor = {
    set(recordingId, naming, speaker) {
      const recording = getRecording(project, recordingId)
      const { dialogue, speakerId } = recording
      const before = { dialogue, speakerId, naming: namingOf(project, recordingId) ?? null }
      const after = {
        dialogue: naming && (dialogue ?? dialogueOf(project, recording)),
        speakerId: speaker === undefined ? speakerId : ensureSpeaker(project, speaker),
        naming,
      }
      make({ kind: 'side', recordingId, before, after })
      return getRecording(project, recordingId)
    },
    add(beside, speaker, naming, { channel, envelope } = { ...beside, envelope: readEnvelope(project, beside) }) {
      const id = addRecording(project, { ...beside, speaker, channel }, envelope)
      copyAudioStamp(project, beside.id, id)
      copyBelongings(project, beside.id, id, channel === beside.channel)
      setSide(project, id, beside.dialogue, naming)
      added.push(id)
      return getRecording(project, id)
    },
    exchangeChannels: (a, b) => make({ kind: 'channels', recordingIds: [a.id, b.id], before: null, after: null }),
    change(recordingId, given) {
      if (given.length === 0) return
      const made = applyChanges(project, recordingId, given)
      const entryId = log(project, recordingId, { labeller, description, kind: 'edit', origin: 'person' }, made)
      project.sql('UPDATE history SET stack = NULL WHERE id = ?').run(entryId)
      changes.push({
        kind: 'entry',
        recordingId,
        entryId,
        isNew: added.includes(recordingId),
        before: false,
        after: true,
      })
    },
  }

  return project.transaction(() => {
    work(editor)
    if (changes.length === 0) return null
    // Undoing the arrival of sides is a removal, so the edit takes its turn among those.
    const arrival: ProjectChange[] =
      added.length > 0
        ? [{ kind: 'removal', table: 'recordings', ids: added, file: newUid(), before: false, after: true }]
        : []
    log(project, 'removal', { ...by, kind: 'edit', origin: 'person' }, [...arrival, ...changes])
    return by.batch
  })
}
