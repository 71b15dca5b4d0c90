import { statSync } from 'node:fs'
import type { Envelope } from '../audio/envelope.ts'
import { userErrorAt } from '../errors.ts'
import type { Attributes } from '../methods/annotation/attributes.ts'
import type { Review } from '../methods/annotation/review.ts'
import { phoneSetSchema, type PhoneSet } from '../methods/annotation/syllables/phone-set.ts'
import { frameCount } from '../methods/pitch/track.ts'
import { attributesSql, parseAttributes } from './attributes.ts'
import { toBlob } from './blobs.ts'
import type { Project } from './project.ts'
import { ensureSpeaker } from './speakers.ts'
import { newUid } from './uid.ts'

export interface NewRecording {
  name: string
  corpus: string
  speaker: string
  audioPath: string
  audioHash: string
  /** From 1. */
  channel: number
  sampleRate: number
  samples: number
}

export interface Recording extends NewRecording, Review {
  id: number
  uid: string
  speakerId: number
  seconds: number
  /** The largest absolute sample; 0 for digital silence. */
  peak: number
  phoneSetId: number | null
  /** The same for all the sides of a dialogue, and null for a recording of one speaker. */
  dialogue: string | null
  /** Its own, and its speaker's for which it has no value. */
  attributes: Attributes
  /** For `audioStampOf`. */
  audioStamp?: string | null
}

/** The size and date that the audio file had when it was last known to be the right one. */
interface AudioStamp {
  bytes: number
  modifiedMs: number
}

const SELECT_RECORDINGS = `
  SELECT r.id, r.uid, r.name, c.name AS corpus, s.name AS speaker, speaker_id AS speakerId, audio_path AS audioPath,
    audio_hash AS audioHash, channel, sample_rate AS sampleRate, samples, samples / sample_rate AS seconds, peak,
    phone_set_id AS phoneSetId, status, note, dialogue,
    json_patch(${attributesSql('speaker', 's.id')}, ${attributesSql('recording', 'r.id')}) AS attributes,
    (SELECT value FROM settings WHERE settings.name = 'audio ' || r.id) AS audioStamp
  FROM recordings r JOIN corpora c ON c.id = corpus_id JOIN speakers s ON s.id = speaker_id`

type RecordingRow = Omit<Recording, 'attributes'> & { attributes: string }

function located(project: Project, row: RecordingRow): Recording {
  return { ...row, audioPath: project.diskPath(row.audioPath), attributes: parseAttributes(row.attributes) }
}

/** In an order that does not depend on the order of import. */
export function listRecordings(project: Project): Recording[] {
  const rows = project.sql<RecordingRow>(`${SELECT_RECORDINGS} ORDER BY c.name, s.name, r.name, r.id`).all()
  return rows.map((row) => located(project, row))
}

export function getRecording(project: Project, id: number): Recording {
  const row = project.sql<RecordingRow>(`${SELECT_RECORDINGS} WHERE r.id = ?`).get(id)
  if (!row) throw userErrorAt(project.path, 'there is no recording {id}', { id })
  return located(project, row)
}

/** Absent for a recording that an earlier version imported. */
export function audioStampOf({ audioStamp }: Recording): AudioStamp | undefined {
  const [, bytes, modifiedMs] = /^\[(\d+),(-?[\d.]+)\]$/.exec(audioStamp ?? '') ?? []
  return bytes ? { bytes: Number(bytes), modifiedMs: Number(modifiedMs) } : undefined
}

function stampAudio(project: Project, recordingId: number, path: string): void {
  const status = statSync(path, { throwIfNoEntry: false })
  if (!status) return
  const stamp = JSON.stringify([status.size, status.mtimeMs])
  project.sql('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(`audio ${recordingId}`, stamp)
}

/** For a new side, since the file may have changed since it was last known to be the right one. */
export function copyAudioStamp(project: Project, fromId: number, toId: number): void {
  const [from, to] = [fromId, toId].map((id) => `audio ${id}`)
  project.sql('DELETE FROM settings WHERE name = ?').run(to)
  project.sql('INSERT INTO settings SELECT ?, value FROM settings WHERE name = ?').run(to, from)
}

/** @param uid that which it has in the project that exported its labels; it gets a new one if that is taken here */
export function addRecording(project: Project, recording: NewRecording, envelope: Envelope, uid?: string): number {
  const isFree = uid !== undefined && !project.sql('SELECT 1 FROM recordings WHERE uid = ?').get(uid)
  project.sql('INSERT OR IGNORE INTO corpora (name) VALUES (?)').run(recording.corpus)
  const id = project.insert(
    `INSERT INTO recordings (uid, corpus_id, speaker_id, name, audio_path, audio_hash, channel, sample_rate, samples, peak)
     SELECT :uid, id, :speakerId, :name, :audioPath, :audioHash, :channel, :sampleRate, :samples, :peak
     FROM corpora WHERE name = :corpus`,
    {
      ...recording,
      uid: isFree ? uid : newUid(),
      speakerId: ensureSpeaker(project, recording.speaker),
      audioPath: project.storedPath(recording.audioPath),
      peak: envelope.peak,
    },
  )
  project.insert('INSERT INTO envelopes VALUES (?, ?)', id, toBlob(envelope.extremes))
  stampAudio(project, id, recording.audioPath)
  return id
}

export function relinkAudio(project: Project, recordingId: number, path: string): void {
  project.sql('UPDATE recordings SET audio_path = ? WHERE id = ?').run(project.storedPath(path), recordingId)
  stampAudio(project, recordingId, path)
}

/** Labels and corrections stay. The track is marked as stale, or goes if the length is another. */
export function replaceAudio(
  project: Project,
  recording: Recording,
  { hash, sampleRate, samples, envelope }: { hash: string; sampleRate: number; samples: number; envelope: Envelope },
): void {
  const { id } = recording
  const isAsLong = frameCount(samples, sampleRate) === frameCount(recording.samples, recording.sampleRate)
  project.transaction(() => {
    project
      .sql('UPDATE recordings SET audio_hash = ?, sample_rate = ?, samples = ?, peak = ? WHERE id = ?')
      .run(hash, sampleRate, samples, envelope.peak, id)
    project.insert('INSERT OR REPLACE INTO envelopes VALUES (?, ?)', id, toBlob(envelope.extremes))
    stampAudio(project, id, recording.audioPath)
    const makeStale = `UPDATE tracks SET settings = json_set(settings, '$.audio', 'replaced') WHERE recording_id = ?`
    project.sql(isAsLong ? makeStale : 'DELETE FROM tracks WHERE recording_id = ?').run(id)
  })
}

export function setChannel(
  project: Project,
  id: number,
  { channel, envelope }: { channel: number; envelope: Envelope },
): void {
  project.sql('UPDATE recordings SET channel = ?, peak = ? WHERE id = ?').run(channel, envelope.peak, id)
  project.sql('UPDATE envelopes SET extremes = ? WHERE recording_id = ?').run(toBlob(envelope.extremes), id)
  project.sql("UPDATE tracks SET settings = json_set(settings, '$.audio', 'replaced') WHERE recording_id = ?").run(id)
}

export function readReview(project: Project, recordingId: number): Review {
  const review = project.sql<Review>('SELECT status, note FROM recordings WHERE id = ?').get(recordingId)
  return review ?? getRecording(project, recordingId)
}

export function setReview(project: Project, recordingId: number, { status, note }: Review): void {
  project.sql('UPDATE recordings SET status = ?, note = ? WHERE id = ?').run(status, note, recordingId)
}

export function readEnvelope(project: Project, recording: Recording): Envelope {
  const row = project
    .sql<{ extremes: Buffer }>('SELECT extremes FROM envelopes WHERE recording_id = ?')
    .get(recording.id)
  return { peak: recording.peak, extremes: new Int8Array(row?.extremes ?? []) }
}

export function setPhoneSet(project: Project, recordingId: number, set: PhoneSet): void {
  const definition = JSON.stringify(set)
  project.sql('INSERT OR IGNORE INTO phone_sets (definition) VALUES (?)').run(definition)
  project
    .sql('UPDATE recordings SET phone_set_id = (SELECT id FROM phone_sets WHERE definition = ?) WHERE id = ?')
    .run(definition, recordingId)
}

export function storedPhoneSets(project: Project): Map<number, PhoneSet> {
  const rows = project.sql<{ id: number; definition: string }>('SELECT id, definition FROM phone_sets').all()
  return new Map(rows.map(({ id, definition }) => [id, phoneSetSchema.parse(JSON.parse(definition))]))
}
