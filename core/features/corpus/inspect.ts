import { stat } from 'node:fs/promises'
import { z } from 'zod'
import { openAudio } from '../../audio/audio-file.ts'
import { concerning, formatError, FormatError } from '../../errors.ts'
import type { Annotation } from '../../formats/annotation.ts'
import { isHtsVoice, readVoiceHeader, type VoiceHeader } from '../../formats/htsvoice/read-header.ts'
import type { FileContour, PitchFile } from '../../formats/pitch-file.ts'
import type { ReadTier } from '../../formats/label-syntax.ts'
import type { TierType } from '../../methods/annotation/tier.ts'
import { headOfFile } from '../../output/files/file-head.ts'
import type { Message } from '../../output/message.ts'
import { defineCall, encodingField, pathField } from '../../runtime/call.ts'
import { readAnnotationFile } from '../../runtime/files/annotation-file.ts'
import { kindOfFile } from '../../runtime/files/file-content.ts'
import { pitchKindOfFile, readPitchFile } from '../../runtime/files/pitch-file.ts'

const MOST_VOICE_HEADER_BYTES = 1 << 20

interface InspectedTier {
  name: string
  type: TierType
  speaker?: string
  items: ({ start: number; end: number; text: string } | { time: number; text: string })[]
}

function inspected({ items, ...tier }: ReadTier): InspectedTier {
  return { ...tier, items: tier.type === 'point' ? items.map(({ start, text }) => ({ time: start, text })) : items }
}

/** `frames` counts the unvoiced ones too, and is null where the file has only points. */
export type InspectedContour = Omit<FileContour, 'frames'> & { frames: number | null }

type InspectedPitch = Omit<PitchFile, 'contours'> & { kind: 'pitch'; contours: InspectedContour[] }
type InspectedLabels = Omit<Annotation, 'tiers'> & {
  kind: 'annotation'
  tiers: InspectedTier[]
  /** Of a Collection that holds F0 as well. */
  contours?: InspectedContour[]
}

async function inspectPitch(file: string, encoding?: string): Promise<InspectedPitch> {
  const pitch = await readPitchFile(file, encoding)
  const contours = pitch.contours.map(({ frames, points, ...contour }) => {
    return { ...contour, frames: frames?.length ?? null, points: (frames ?? points).filter(({ hz }) => hz > 0) }
  })
  return { kind: 'pitch', ...pitch, contours }
}

async function inspectLabels(file: string, encoding?: string): Promise<InspectedLabels> {
  const annotation = await readAnnotationFile(file, encoding)
  return { kind: 'annotation', ...annotation, tiers: annotation.tiers.map(inspected) }
}

/** A Collection may lack either kind of object. Damage to one that it has is an error. */
async function inspectCollection(file: string, encoding?: string): Promise<InspectedLabels | InspectedPitch> {
  const unlessAbsent = (error: unknown): undefined => {
    if (!(error instanceof FormatError && error.message.includes('Collection holds no'))) throw error
  }
  const labels = await inspectLabels(file, encoding).catch(unlessAbsent)
  const pitch = await inspectPitch(file, encoding).catch(unlessAbsent)
  if (labels) return { ...labels, contours: pitch?.contours }
  if (pitch) return pitch
  throw formatError('this Praat Collection holds no TextGrid, Pitch or PitchTier')
}

async function inspectVoice(file: string): Promise<VoiceHeader & { kind: 'voice'; warnings: Message[] }> {
  const header = readVoiceHeader(await headOfFile(file, MOST_VOICE_HEADER_BYTES), (await stat(file)).size)
  return { kind: 'voice', ...header, warnings: [] }
}

export const inspect = defineCall({
  summary: 'Show what an audio, label, F0 or voice file holds',
  input: z.object({ file: pathField.describe('an audio, label, F0 or voice file'), encoding: encodingField }),
  run: ({ file, encoding }) =>
    concerning(file, async () => {
      if (isHtsVoice(await headOfFile(file))) return inspectVoice(file)
      const kind = (await pitchKindOfFile(file)) ?? (await kindOfFile(file))
      if (kind === 'pitch') return inspectPitch(file, encoding)
      if (kind === 'collection') return inspectCollection(file, encoding)
      if (kind !== 'audio') return inspectLabels(file, encoding)
      const audio = await openAudio(file)
      await audio.close()
      const { format, sampleRate, channels, samples, warnings } = audio
      return { kind: 'audio' as const, format, sampleRate, channels, samples, seconds: samples / sampleRate, warnings }
    }),
})
