import { openAudio } from '../../audio/audio-file.ts'
import { measureEnvelope, type Envelope } from '../../audio/envelope.ts'
import { causeOf, FormatError } from '../../errors.ts'
import { readAnnotationFile } from '../../files/annotation-file.ts'
import { hashOfFile, kindOfFile } from '../../files/file-content.ts'
import type { Annotation } from '../../formats/annotation.ts'

export interface ExaminedAudio {
  kind: 'audio'
  path: string
  hash: string
  sampleRate: number
  channels: number
  samples: number
  envelope: Envelope
  warnings: string[]
}

export interface ExaminedLabels extends Annotation {
  kind: 'labels'
  path: string
  hash: string
}

export type ExaminedFile = ExaminedAudio | ExaminedLabels | { kind: 'unusable'; path: string; reason: string }

async function examineAudio(path: string, channel: number): Promise<ExaminedAudio> {
  const audio = await openAudio(path)
  try {
    const { sampleRate, channels, samples } = audio
    if (samples === 0) throw new FormatError('the recording holds no samples')
    const envelope = await measureEnvelope(audio.channel(channel - 1))
    const hash = await hashOfFile(path)
    return { kind: 'audio', path, hash, sampleRate, channels, samples, envelope, warnings: audio.warnings }
  } finally {
    await audio.close()
  }
}

/** Reads a file through, so that damage shows now. Whatever is wrong with it is a result, not an error. */
export async function examineFile(input: { path: string; channel: number; encoding?: string }): Promise<ExaminedFile> {
  const { path, channel, encoding } = input
  try {
    const kind = await kindOfFile(path)
    if (kind === 'audio') return await examineAudio(path, channel)
    if (kind === 'other') return { kind: 'unusable', path, reason: 'neither audio nor labels in a known format' }
    return { kind: 'labels', path, ...(await readAnnotationFile(path, encoding)), hash: await hashOfFile(path) }
  } catch (error) {
    return { kind: 'unusable', path, reason: causeOf(error) }
  }
}
