import { extname } from 'node:path'
import { AUDIO_EXTENSIONS, isAudio } from '../../audio/audio-file.ts'
import { isAnnotation, LABEL_EXTENSIONS } from '../../formats/annotation.ts'
import { headOfFile } from '../../output/files/file-head.ts'

export type FileKind = 'audio' | 'annotation' | 'other'

/** What a file holds, by its first bytes; failing that, what its extension promises, so that damage gets reported. */
export async function kindOfFile(path: string): Promise<FileKind> {
  const head = await headOfFile(path)
  const extension = extname(path).toLowerCase()
  if (isAudio(head)) return 'audio'
  if (isAnnotation(head, extension)) return 'annotation'
  if (AUDIO_EXTENSIONS.includes(extension)) return 'audio'
  return LABEL_EXTENSIONS.includes(extension) ? 'annotation' : 'other'
}
