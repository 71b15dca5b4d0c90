import type { Track } from '../methods/pitch/track.ts'
import { estimateRegister } from '../methods/skeleton/register.ts'
import type { Register } from '../methods/skeleton/skeleton.ts'
import { checksumOf } from './checksum.ts'
import type { Project } from './project.ts'
import { soleVoiceOf, speakersOfTwoVoices, type SpeakerVoices } from './second-voices.ts'
import { fingerprintOf, isStale } from './staleness.ts'
import { readContour } from './tracks.ts'

export interface SpeakerRegister extends Register {
  /** By a person. */
  chosen: boolean
}

const SURVEYED_RECORDINGS = 300
/** A stored estimate gives way to a new one only if an edge has moved further, since that makes every skeleton stale. */
const LEAST_SHIFT_SEMITONES = 1
/** For peaks that are placed by hand before any voicing of the speaker is known. */
const ANY_VOICE: Register = { bottomHz: 60, topHz: 600 }

/** The recordings to estimate from, and a fingerprint that changes with their analyses but not with corrections. */
function surveyOf(
  project: Project,
  speakerId: number,
  isWanted?: (recordingId: number) => boolean,
): { recordingIds: number[]; fingerprint: string } {
  const tracks = project
    .sql<{ id: number; recordingId: number }>(
      `SELECT t.id, r.id AS recordingId FROM tracks t JOIN recordings r ON r.id = recording_id
       WHERE speaker_id = ? AND voiced_frames + abs(corrections_checksum) > 0 ORDER BY r.name, r.id`,
    )
    .all(speakerId)
    .filter(({ recordingId }) => isWanted?.(recordingId) ?? true)
  const count = Math.min(SURVEYED_RECORDINGS, tracks.length)
  const sample = Array.from({ length: count }, (_, index) => tracks[Math.floor((index * tracks.length) / count)])
  return {
    recordingIds: sample.map(({ recordingId }) => recordingId),
    fingerprint: fingerprintOf('register', `${count} ${checksumOf(sample, ({ id }) => String(id))}`),
  }
}

function* tracksOf(project: Project, recordingIds: number[]): Generator<Pick<Track, 'f0Hz' | 'voiced'>> {
  for (const id of recordingIds) {
    const track = readContour(project, id)
    if (track) yield track
  }
}

function isNear(a: Register, b: Register): boolean {
  const semitones = [a.bottomHz / b.bottomHz, a.topHz / b.topHz].map((ratio) => Math.abs(12 * Math.log2(ratio)))
  return Math.max(...semitones) <= LEAST_SHIFT_SEMITONES
}

/** Estimates that are not stored yet, by speaker. Reading a project must not write to it. */
const unsettled = new WeakMap<Project, Map<number, { fingerprint: string; estimate?: Register }>>()

function currentRegister(project: Project, speakerId: number): { register?: Register; fingerprint: string | null } {
  const row = project
    .sql<Register & { fingerprint: string | null }>(
      'SELECT bottom_hz AS bottomHz, top_hz AS topHz, estimated_from AS fingerprint FROM registers WHERE speaker_id = ?',
    )
    .get(speakerId)
  const stored = row && { bottomHz: row.bottomHz, topHz: row.topHz }
  if (row?.fingerprint === null) return { register: stored, fingerprint: null }
  const { recordingIds, fingerprint } = surveyOf(project, speakerId)
  if (!isStale(row?.fingerprint, fingerprint)) return { register: stored, fingerprint }

  const known = unsettled.get(project) ?? new Map<number, { fingerprint: string; estimate?: Register }>()
  unsettled.set(project, known)
  if (known.get(speakerId)?.fingerprint !== fingerprint)
    known.set(speakerId, { fingerprint, estimate: estimateRegister(tracksOf(project, recordingIds)) })
  const estimate = known.get(speakerId)?.estimate
  return { register: !estimate || (stored && isNear(stored, estimate)) ? stored : estimate, fingerprint }
}

function saveRegister(project: Project, speakerId: number, register: Register, fingerprint: string | null): void {
  project
    .sql('INSERT OR REPLACE INTO registers VALUES (?, ?, ?, ?)')
    .run(speakerId, register.bottomHz, register.topHz, fingerprint)
}

/** A person's choice if there is one, else the estimate; undefined until some voicing has been found. */
export function speakerRegisterOf(project: Project, speakerId: number): SpeakerRegister | undefined {
  const { register, fingerprint } = currentRegister(project, speakerId)
  return register && { ...register, chosen: fingerprint === null }
}

/** By voice. These are never stored, since they last only until the speaker is split. */
const ofVoices = new WeakMap<SpeakerVoices, { fingerprint: string; estimate?: Register }[]>()

function voiceRegister(
  project: Project,
  speakerId: number,
  voices: SpeakerVoices,
  voice: number,
): Register | undefined {
  const { recordingIds, fingerprint } = surveyOf(project, speakerId, (id) => soleVoiceOf(voices, id) === voice)
  const known = ofVoices.get(voices) ?? []
  ofVoices.set(voices, known)
  if (known[voice]?.fingerprint !== fingerprint)
    known[voice] = { fingerprint, estimate: estimateRegister(tracksOf(project, recordingIds)) }
  return known[voice].estimate
}

/**
 * Gives the register that a new skeleton of a recording would have: its speaker's or, where they hold two voices and
 * nobody has chosen one, that of its own voice. Each is read once, so keep the function no longer than one call.
 */
export function applicableRegisters(project: Project): (recording: { id: number; speakerId: number }) => Register {
  const [doubled, known] = [speakersOfTwoVoices(project), new Map<string, Register>()]
  return ({ id, speakerId }) => {
    const voices = doubled.get(speakerId)
    const voice = soleVoiceOf(voices, id)
    const read = (): Register => {
      const { register, fingerprint } = currentRegister(project, speakerId)
      const isOwn = voices && voice !== undefined && fingerprint !== null
      return (isOwn ? voiceRegister(project, speakerId, voices, voice) : undefined) ?? register ?? ANY_VOICE
    }
    const key = `${speakerId} ${voice}`
    return known.get(key) ?? (known.set(key, read()).get(key) as Register)
  }
}

/** Stores the estimate, which spares reading the tracks. It is taken afresh until the speaker has a skeleton. */
export function settleRegister(project: Project, speakerId: number): void {
  project.transaction(() => {
    unsettled.get(project)?.delete(speakerId)
    project
      .sql(
        `DELETE FROM registers WHERE speaker_id = @speakerId AND estimated_from IS NOT NULL AND NOT EXISTS
           (SELECT 1 FROM skeleton_fits JOIN recordings r ON r.id = recording_id WHERE r.speaker_id = @speakerId)`,
      )
      .run({ speakerId })
    const { register, fingerprint } = currentRegister(project, speakerId)
    if (register) saveRegister(project, speakerId, register, fingerprint)
  })
}

/** Without a register, it is estimated afresh from the corrected tracks. */
export function chooseRegister(project: Project, speakerId: number, register: Register | undefined): void {
  if (register) return saveRegister(project, speakerId, register, null)
  project.transaction(() => {
    project.sql('DELETE FROM registers WHERE speaker_id = ?').run(speakerId)
    settleRegister(project, speakerId)
  })
}
