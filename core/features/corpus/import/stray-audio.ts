/** Audio that an import cannot use still tells whose the labels beside it are. */
import { readdir } from 'node:fs/promises'
import { dirname, extname, join } from 'node:path'
import { AUDIO_EXTENSIONS } from '../../../audio/audio-file.ts'
import { hashOfFile } from '../../../output/files/file-hash.ts'
import type { Recording } from '../../../project/recordings.ts'
import { fold, stemKey, tellingFolder, type AudioHome } from '../../../runtime/files/pairing.ts'

const isAudioName = (path: string): boolean => AUDIO_EXTENSIONS.includes(fold(extname(path)))

/**
 * Broken audio of the import, and audio that lies beside its labels without being in it, such as a removed speaker's.
 * A folder of copies of the project's own recordings is nobody else's.
 * @param usable the audio that the import can use
 */
export async function strayAudio(
  labels: string[],
  unusable: string[],
  usable: string[],
  known: Recording[],
): Promise<AudioHome[]> {
  const settled = new Set([...usable, ...known.map(({ audioPath }) => audioPath)].map(dirname))
  const hashes = new Set(known.map(({ audioHash }) => audioHash))
  const stems = new Set(known.flatMap(({ audioPath, name }) => [stemKey(audioPath), fold(name)]))
  const strays = unusable.filter((path) => isAudioName(path) && !settled.has(dirname(path)))
  for (const folder of new Set(labels.map(dirname)).difference(settled)) {
    const names = await readdir(folder).catch(() => [])
    const beside = names
      .filter((name) => isAudioName(name) && stems.has(stemKey(name)))
      .map((name) => join(folder, name))
    if (beside.length > 0 && !hashes.has(await hashOfFile(beside[0]).catch(() => ''))) strays.push(...beside)
  }
  return strays.map((path) => ({ path, speaker: `${tellingFolder(dirname(path))}/` }))
}
