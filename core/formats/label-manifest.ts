/**
 * `tonewright-manifest.json`, which says whose labels the files of an export are and what they held. It names no
 * speaker, folder or login. docs/reference/formats.md describes it.
 */
import { z } from 'zod'
import { formatError } from '../errors.ts'

export const MANIFEST_NAME = 'tonewright-manifest.json'
const VERSION = 1

/** Start, end, text and, where there is one, confidence. */
const draft = z.tuple([z.number(), z.number(), z.string(), z.number().min(0).max(1).optional()])

const exportedTier = z.object({
  uid: z.string(),
  name: z.string(),
  type: z.enum(['interval', 'point']),
  /** Where the format gives it another name. */
  nameInFile: z.string().optional(),
  /** Of its labels as the project had them, and as they read from the file. */
  checksum: z.number(),
  fileChecksum: z.number(),
  /** The export that this one replaced, which another program may still have open. */
  replaced: z.object({ export: z.string(), checksum: z.number() }).optional(),
  computed: z.literal(true).optional(),
  /** For a second labeller's tier. */
  owner: z.string().optional(),
  /** In a dialogue, the identities and the channel of the speaker's side. */
  side: z.object({ recording: z.string(), speaker: z.string(), channel: z.int() }).optional(),
  /** By their producer. */
  drafts: z.record(z.string(), z.array(draft)).optional(),
})

const exportedFile = z.object({
  project: z.string(),
  export: z.string(),
  recording: z.string(),
  speaker: z.string(),
  /** The SHA-256 of the audio file. */
  audio: z.string(),
  channel: z.int(),
  seconds: z.number(),
  /** Where the file has Praat's times of an MP3. */
  praatClock: z.object({ lagSeconds: z.number(), lengthsSeconds: z.array(z.number()) }).optional(),
  tiers: z.array(exportedTier),
})

export type ExportedTier = z.output<typeof exportedTier>
export type ExportedFile = z.output<typeof exportedFile>

/** By the file's path from the manifest's folder, with forward slashes. */
export type Manifest = Map<string, ExportedFile>

export function writeManifest(files: Manifest): string {
  const lines = [...files].map(([path, file]) => `${JSON.stringify(path)}: ${JSON.stringify(file)}`)
  return `{"tonewrightManifest": ${VERSION}, "files": {\n${lines.join(',\n')}\n}}\n`
}

export function readManifest(text: string): Manifest {
  try {
    const schema = z.object({ tonewrightManifest: z.literal(VERSION), files: z.record(z.string(), exportedFile) })
    const { files } = schema.parse(JSON.parse(text))
    return new Map(Object.entries(files).map(([path, file]) => [path.normalize('NFC'), file]))
  } catch {
    throw formatError('this manifest is damaged, or from a newer Tonewright')
  }
}
