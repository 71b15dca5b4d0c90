import { extname, parse } from 'node:path'
import type { ReadTier } from '../../../formats/label-syntax.ts'
import { AUDIO_EXTENSIONS } from '../../../audio/audio-file.ts'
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
}

/** ELAN gives its audio as a URL. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}

/** The file's own stem; that without EMU's ending or an audio extension; and the audio that it names. */
function stemsOf({ path, audioName }: ExaminedLabels): string[] {
  const stem = parse(path).name
  const inner = AUDIO_EXTENSIONS.includes(extname(stem).toLowerCase()) ? parse(stem).name : stem.replace(/_annot$/i, '')
  return [stem, inner, ...(audioName ? [audioName, unescaped(audioName)].map((name) => parse(name).name) : [])]
}

export function sourcesOf(file: ExaminedLabels, exported?: FoundExport): LabelSource[] {
  const { path, parts, tiers, speaker } = file
  if (!parts?.length) return [{ path, file, tiers, speaker, exported, stems: stemsOf(file) }]
  if (parts.length === 1) return [{ ...parts[0], path, file, exported, stems: [parts[0].name, ...stemsOf(file)] }]
  return parts.map((part) => ({ ...part, path, file, part: part.name, isShared: true, stems: [part.name] }))
}

/** A file that counts samples is timed by the rate of its audio. */
export function atRate(source: LabelSource, sampleRate: number): LabelSource {
  const { assumedSampleRate: assumed = sampleRate } = source.file
  if (assumed === sampleRate) return source
  const timed = (seconds: number): number => Math.round(seconds * assumed) / sampleRate
  const tiers = source.tiers.map((tier) => ({
    ...tier,
    items: tier.items.map((item) => ({ ...item, start: timed(item.start), end: timed(item.end) })),
  }))
  return { ...source, tiers }
}
