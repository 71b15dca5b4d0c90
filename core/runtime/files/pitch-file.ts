import { readFile, stat } from 'node:fs/promises'
import { formatError } from '../../errors.ts'
import { pitchKindOf, readPitchBytes, type PitchFile } from '../../formats/pitch-file.ts'
import { headOfFile } from '../../output/files/file-head.ts'

const MOST_MEGABYTES = 256

export async function pitchKindOfFile(path: string): Promise<ReturnType<typeof pitchKindOf>> {
  return pitchKindOf(await headOfFile(path))
}

export async function readPitchFile(path: string, encoding?: string): Promise<PitchFile> {
  if ((await stat(path)).size > MOST_MEGABYTES * 2 ** 20)
    throw formatError('an F0 track may hold at most {n} MB', { n: MOST_MEGABYTES })
  return readPitchBytes(await readFile(path), encoding)
}
