/** Whether a recording's file is still the one that was imported, found out with as little reading as will do. */
import { statSync, type Stats } from 'node:fs'
import { concerning, userErrorAt } from '../errors.ts'
import { hashOfFile } from '../output/files/file-hash.ts'
import { audioStampOf, type Recording } from '../project/recordings.ts'
import { msg } from '../output/message.ts'

type AudioState = 'unchanged' | 'changed' | 'missing'

export const AUDIO_ADVICE = {
  missing: msg('Put it back, or relink it from the folder to which it has moved.'),
  changed: msg('Put the original back, or accept the new file, which keeps the labels.'),
}

/** By path. An entry counts only while the file's identity is the same. */
const hashes = new Map<string, { identity: string; hash: Promise<string> }>()

const identityOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => [ino, size, mtimeMs, ctimeMs].join(' ')

/** Undefined unless an ordinary file can be reached there. */
export function fileStatusOf(path: string): Stats | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false })
    return status?.isFile() ? status : undefined
  } catch {
    return undefined
  }
}

function knownHash(path: string, status: Stats): Promise<string> | undefined {
  const known = hashes.get(path)
  return known?.identity === identityOf(status) ? known.hash : undefined
}

/** Reads the whole file, and remembers the result. */
export function readHash(path: string, status: Stats): Promise<string> {
  const hash = concerning(path, () => hashOfFile(path))
  hashes.set(path, { identity: identityOf(status), hash })
  hash.catch(() => hashes.delete(path))
  return hash
}

/**
 * A file of the size and date that were noted is taken as unchanged, and one of another size as changed. Any other is
 * read, once, if `mayRead` allows it, and is otherwise given the benefit of the doubt.
 */
export async function audioStateOf(
  recording: Recording,
  mayRead: (bytes: number) => boolean = () => true,
): Promise<AudioState> {
  const { audioPath, audioHash } = recording
  const status = fileStatusOf(audioPath)
  if (!status) return 'missing'
  const stamp = audioStampOf(recording)
  let hash = knownHash(audioPath, status)
  if (!hash) {
    if (stamp && stamp.bytes !== status.size) return 'changed'
    if (stamp?.modifiedMs === status.mtimeMs || !mayRead(status.size)) return 'unchanged'
    hash = readHash(audioPath, status)
  }
  // A file that cannot be read is reported by whatever needs its sound.
  return (await hash.catch(() => audioHash)) === audioHash ? 'unchanged' : 'changed'
}

export async function refuseChangedAudio(recording: Recording): Promise<void> {
  if ((await audioStateOf(recording)) !== 'changed') return
  throw userErrorAt(recording.audioPath, 'the audio has changed since it was imported. {advice}', {
    advice: AUDIO_ADVICE.changed,
  })
}
