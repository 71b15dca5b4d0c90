import { extname, parse } from 'node:path'
import type { ReadTier } from '../../../formats/label-syntax.ts'
import { AUDIO_EXTENSIONS } from '../../../audio/audio-file.ts'
import type { Message } from '../../../output/message.ts'
import type { ShortenedStem } from '../../../runtime/files/label-suffixes.ts'
import type { FoundExport } from '../../../runtime/files/manifest-files.ts'
import type { ExaminedLabels } from '../tasks/examine-file.ts'
import type { Naming } from '../../../runtime/files/pairing.ts'

/** The labels that one file holds for one recording. */
export interface LabelSource extends Naming {
  file: ExaminedLabels
  tiers: ReadTier[]
  /** Its name, in a file that labels several recordings. */
  part?: string
  exported?: FoundExport
  /** Where its time domain ends, as the file has it. */
  endSeconds?: number
  /** Those of its `stems` that lack a suffix of its name. */
  shortened?: ShortenedStem[]
  /** How its times were understood, where that was concluded from the audio. */
  timingNote?: Message
}

/** ELAN gives its audio as a URL. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** The stems that a linked sound's name may stand for. */
export const linkedStems = (name: string): string[] => [name, unescaped(name)].map((it) => parse(it).name)

export const withoutAudioExtension = (stem: string): string =>
  AUDIO_EXTENSIONS.includes(extname(stem).toLowerCase()) ? parse(stem).name : stem

/** The file's own stem; that without EMU's ending or an audio extension; and the audio that it names. */
function stemsOf({ path, audioName, media }: ExaminedLabels): string[] {
  const stem = parse(path).name
  const linked = media?.map(({ name }) => name) ?? (audioName ? [audioName] : [])
  return [stem, withoutAudioExtension(stem).replace(/_annot$/i, ''), ...linked.flatMap(linkedStems)]
}

export function sourcesOf(file: ExaminedLabels, exported?: FoundExport): LabelSource[] {
  const { path, parts, tiers, speaker, endSeconds } = file
  if (!parts?.length) return [{ path, file, tiers, speaker, endSeconds, exported, stems: stemsOf(file) }]
  if (file.isUntimed)
    return parts.map((part) => ({
      ...part,
      path,
      file,
      part: part.name,
      isShared: true,
      suitsAll: true,
      stems: [part.name],
    }))
  if (parts.length === 1) return [{ ...parts[0], path, file, exported, stems: [parts[0].name, ...stemsOf(file)] }]
  return parts.map((part) => ({ ...part, path, file, part: part.name, isShared: true, stems: [part.name] }))
}
