import { open } from 'node:fs/promises'
import { extname } from 'node:path'
import { AUDIO_EXTENSIONS, isAudio } from '../../audio/audio-file.ts'
import { isAnnotation, LABEL_EXTENSIONS } from '../../formats/annotation.ts'

export { hashOfFile } from '../../output/files/file-hash.ts'

const HEAD_BYTES = 4096

export type FileKind = 'audio' | 'annotation' | 'other'

export async function headOfFile(path: string, bytes = HEAD_BYTES): Promise<Uint8Array> {
  const file = await open(path)
  const { buffer, bytesRead } = await file.read(new Uint8Array(bytes)).finally(() => file.close())
  return buffer.subarray(0, bytesRead)
}

/** What a file holds, by its first bytes; failing that, what its extension promises, so that damage gets reported. */
export async function kindOfFile(path: string): Promise<FileKind> {
  const head = await headOfFile(path)
  const extension = extname(path).toLowerCase()
  if (isAudio(head)) return 'audio'
  if (isAnnotation(head, extension)) return 'annotation'
  if (AUDIO_EXTENSIONS.includes(extension)) return 'audio'
  return LABEL_EXTENSIONS.includes(extension) ? 'annotation' : 'other'
}
