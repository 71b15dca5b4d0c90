import { readFile, stat } from 'node:fs/promises'
import { extname } from 'node:path'
import { openAudio } from '../../../audio/audio-file.ts'
import { measureEnvelope, type Envelope } from '../../../audio/envelope.ts'
import type { PraatClock } from '../../../audio/praat-clock.ts'
import { causeOf, formatError, FormatError } from '../../../errors.ts'
import type { Annotation } from '../../../formats/annotation.ts'
import { pitchKindOf } from '../../../formats/pitch-file.ts'
import { decodeText } from '../../../formats/text.ts'
import { hashOfFile } from '../../../output/files/file-hash.ts'
import { headOfFile } from '../../../output/files/file-head.ts'
import { msg, type Message } from '../../../output/message.ts'
import { readAnnotationFile } from '../../../runtime/files/annotation-file.ts'
import { sampleEncoding, type EncodingSample } from '../../../runtime/files/encoding-sample.ts'
import { kindOfFile } from '../../../runtime/files/file-content.ts'
import { versionOfFile } from '../../../runtime/files/file-version.ts'

/** Kaldi's list has no extension, and Festival's is txt.done.data. */
const TEXT_EXTENSIONS = ['.txt', '.lab', '.tsv', '.csv', '.data', '']
const LONGEST_TEXT_BYTES = 32 * 2 ** 20

export interface ExaminedAudio {
  kind: 'audio'
  path: string
  hash: string
  sampleRate: number
  channels: number
  /** The one that was measured, from 1. */
  channel?: number
  samples: number
  praatClock?: PraatClock
  envelope: Envelope
  warnings: Message[]
  /** By `versionOfFile`, when it was read. */
  version?: string
}

export interface ExaminedLabels extends Annotation {
  kind: 'labels'
  path: string
  hash: string
}

export type ExaminedFile = (ExaminedAudio | ExaminedLabels | { kind: 'unusable'; path: string; reason: Message }) & {
  /** Where the file leaves its encoding open. */
  sample?: EncodingSample
  /** Of a file that may be a transcript or a list of them, which only the recordings' names can tell. */
  plain?: Pick<ExaminedLabels, 'hash' | 'encoding' | 'encodingGuessed'> & { text: string }
}

interface Examination {
  path: string
  channel: number
  /** A mono file gives its one channel, whichever was asked for. */
  orMono?: boolean
  encoding?: string
}

async function examineAudio({ path, channel: wanted, orMono }: Examination): Promise<ExaminedAudio> {
  const audio = await openAudio(path)
  try {
    const { sampleRate, channels, samples, praatClock, warnings } = audio
    if (samples === 0) throw formatError('the recording holds no samples')
    const channel = orMono && channels === 1 ? 1 : wanted
    const envelope = await measureEnvelope(audio.channel(channel - 1))
    const hash = await hashOfFile(path)
    return { kind: 'audio', path, hash, sampleRate, channels, channel, samples, praatClock, envelope, warnings }
  } finally {
    await audio.close()
  }
}

async function examineLabels({ path, encoding }: Examination): Promise<ExaminedFile> {
  try {
    const labels = await readAnnotationFile(path, encoding)
    const sample = labels.encodingGuessed || encoding ? await sampleEncoding(path, encoding) : undefined
    return { kind: 'labels', path, ...labels, hash: await hashOfFile(path), sample }
  } catch (error) {
    // A wrong choice of encoding must stay in view, so that it can be changed.
    const sample = encoding ? await sampleEncoding(path, encoding) : undefined
    return { kind: 'unusable', path, reason: causeOf(error), sample }
  }
}

async function withPlainText(file: ExaminedFile, { path, encoding: chosen }: Examination): Promise<ExaminedFile> {
  // A list whose names are numbers reads as a table of points.
  const isOpen = file.kind !== 'labels' || file.tiers.every(({ type }) => type === 'point')
  if (!isOpen || !TEXT_EXTENSIONS.includes(extname(path).toLowerCase())) return file
  if ((await stat(path)).size > LONGEST_TEXT_BYTES) return file
  try {
    const { text, encoding, guessed } = decodeText(await readFile(path), chosen)
    const sample = guessed || chosen ? await sampleEncoding(path, chosen) : undefined
    return { ...file, sample, plain: { text, encoding, encodingGuessed: guessed, hash: await hashOfFile(path) } }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    return /\.txt$/i.test(path) ? { kind: 'unusable', path, reason: causeOf(error), sample: file.sample } : file
  }
}

async function examineContent(input: Examination): Promise<ExaminedFile> {
  const { path } = input
  const kind = await kindOfFile(path)
  if (kind === 'audio') return await examineAudio(input)
  const examined: ExaminedFile =
    kind === 'annotation'
      ? await examineLabels(input)
      : { kind: 'unusable', path, reason: msg('neither audio nor labels in a known format') }
  // Rows of numbers in plain text read as Audacity's labels too, but in a .break file they are break indices.
  const mayBeF0 = examined.kind === 'unusable' || /\.(txt|f0)$/i.test(path)
  if (!mayBeF0 || pitchKindOf(await headOfFile(path)) !== 'pitch') return withPlainText(examined, input)
  return {
    kind: 'unusable',
    path,
    reason: msg('holds a track, not labels; if it is F0, `tonewright import-f0` reads it'),
  }
}

/** Reads a file through, so that damage shows now. Whatever is wrong with it is a result, not an error. */
export async function examineFile(input: Examination): Promise<ExaminedFile> {
  const { path } = input
  try {
    const version = versionOfFile(path)
    const examined = await examineContent(input)
    // Content and hash come from separate readings, and must be of the same bytes.
    if (versionOfFile(path) !== version)
      return { kind: 'unusable', path, reason: msg('changed while it was being read; try again') }
    return examined.kind === 'audio' ? { ...examined, version } : examined
  } catch (error) {
    return { kind: 'unusable', path, reason: causeOf(error) }
  }
}
