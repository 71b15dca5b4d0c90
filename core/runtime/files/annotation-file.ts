import { readFile, stat } from 'node:fs/promises'
import { extname } from 'node:path'
import { formatError } from '../../errors.ts'
import { readAnnotation, type Annotation } from '../../formats/annotation.ts'

export const MAX_LABEL_BYTES = 256 * 2 ** 20

export async function readAnnotationFile(path: string, encoding?: string): Promise<Annotation> {
  if ((await stat(path)).size > MAX_LABEL_BYTES) throw formatError('a label file may hold at most 256 MB')
  return readAnnotation(await readFile(path), { extension: extname(path), encoding })
}
