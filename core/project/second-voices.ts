/** The speakers whose recordings hold two clearly different voices. This follows from the prints and is never stored. */
import { findTwoVoices, type TwoVoices, type VoiceNumber } from '../methods/speakers/two-voices.ts'
import { voiceSpansOf, type VoiceSpan } from '../methods/speakers/voice-spans.ts'
import { msg, type Message } from '../output/message.ts'
import { checksumOf } from './checksum.ts'
import type { Project } from './project.ts'
import { CURRENT_PRINTS, readPrints } from './voice-prints.ts'

export interface SpeakerVoices extends Pick<TwoVoices, 'f0Hz'> {
  /** By recording id. One that has no voiced speech, or could not be heard, is absent. */
  spans: Map<number, VoiceSpan[]>
}

function voicesAmong(project: Project, speakerId: number): SpeakerVoices | undefined {
  const recordings = readPrints(project, speakerId).filter(({ isWhole, passages }) => isWhole && passages.length > 0)
  const found = findTwoVoices(recordings.map(({ passages }) => passages))
  if (!found) return undefined
  const spans = recordings.map(({ passages, seconds }, at) => voiceSpansOf(passages, found.voices[at], seconds))
  if (new Set(spans.flat().map(({ voice }) => voice)).size < 2) return undefined
  return { f0Hz: found.f0Hz, spans: new Map(recordings.map(({ id }, at) => [id, spans[at]])) }
}

type Found = Map<number, { version?: string; prints: string; voices?: SpeakerVoices }>
const lastFound = new WeakMap<Project, Found>()

/** Undefined for a speaker of one voice. The result is shared: do not change it. */
export function voicesOfSpeaker(project: Project, speakerId: number): SpeakerVoices | undefined {
  const found: Found = lastFound.get(project) ?? new Map()
  lastFound.set(project, found)
  const [last, version] = [found.get(speakerId), project.version()]
  if (version !== undefined && last?.version === version) return last.voices
  const prints = project
    .sql<string>(
      `SELECT coalesce(group_concat(p.id), '') FROM ${CURRENT_PRINTS} JOIN speakers s ON s.id = speaker_id
       WHERE speaker_id = ? AND is_whole AND NOT is_one_voice`,
    )
    .pluck()
    .get(speakerId)
  const voices = last?.prints === prints ? last?.voices : prints ? voicesAmong(project, speakerId) : undefined
  found.set(speakerId, { version, prints: prints ?? '', voices })
  return voices
}

/** By speaker id. */
export function speakersOfTwoVoices(project: Project): Map<number, SpeakerVoices> {
  const ids = project.sql<number>('SELECT id FROM speakers').pluck().all()
  return new Map(
    ids.flatMap((id) => {
      const voices = voicesOfSpeaker(project, id)
      return voices ? [[id, voices]] : []
    }),
  )
}

/** Undefined unless the recording is of only one of the two. */
export function soleVoiceOf(voices: SpeakerVoices | undefined, recordingId: number): VoiceNumber | undefined {
  const spans = voices?.spans.get(recordingId)
  return spans?.length === 1 ? spans[0].voice : undefined
}

/** For a fingerprint. Empty for a recording whose speaker has one voice. */
export function voicesVersion(spans: VoiceSpan[] | undefined): string {
  return spans ? ` voices ${checksumOf(spans, ({ start, voice }) => `${start} ${voice}`)}` : ''
}

/** What a result says of each such speaker among its recordings. */
export function twoVoicesNotes(
  project: Project,
  recordings: { speakerId: number; speaker: string }[],
): { path: string; reason: Message }[] {
  const names = new Map(recordings.map(({ speakerId, speaker }) => [speakerId, speaker]))
  return [...speakersOfTwoVoices(project)].flatMap(([id, { f0Hz }]) => {
    const [speaker, [low, high]] = [names.get(id), f0Hz.map(Math.round)]
    if (speaker === undefined) return []
    const reason = msg(
      'the speaker {speaker} holds two voices, around {low} and {high} Hz, and each is normalised apart. Split them in Corpus, or with `tonewright split-voices`.',
      { speaker, low, high },
    )
    return { path: project.path, reason }
  })
}

export function setOneVoice(project: Project, speakerId: number, isOneVoice: boolean): void {
  project.sql('UPDATE speakers SET is_one_voice = ? WHERE id = ?').run(Number(isOneVoice), speakerId)
}
