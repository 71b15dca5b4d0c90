/** Finds recordings among files by their content, reading as few as will do. */
import { basename, sep } from 'node:path'
import { openAudio } from '../../audio/audio-file.ts'
import type { Job } from '../../runtime/job-board.ts'
import { audioStampOf, type Recording } from '../../project/recordings.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { fileStatusOf, readHash } from '../../runtime/audio-state.ts'
import { msg } from '../../output/message.ts'

/** What a file must share with a recording to be worth reading: its size or, where none was noted, its length. */
function clueOf(recording: Recording): string {
  const stamp = audioStampOf(recording)
  return stamp ? `${stamp.bytes} bytes` : `${recording.samples} at ${recording.sampleRate}`
}

async function lengthClueOf(path: string): Promise<string> {
  const audio = await openAudio(path).catch(() => undefined)
  await audio?.close()
  return `${audio?.samples} at ${audio?.sampleRate}`
}

/** How many names two paths have in common at their ends. */
function likeness(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.split(sep).reverse())
  const unlike = first.findIndex((name, index) => name !== second[index])
  return unlike < 0 ? first.length : unlike
}

/** Files that cannot be read are added to `warnings`. */
export async function findAudio(
  lost: Recording[],
  files: string[],
  warnings: FileNote[],
  job: Job,
): Promise<{ found: Map<Recording, string>; filesRead: number }> {
  const lostOfClue = Map.groupBy(lost, clueOf)
  const needsLengths = lost.some((recording) => !audioStampOf(recording))
  const found = new Map<Recording, string>()
  const hashes = new Map<string, string>()

  /** The recordings still sought, of those given or of all, that the file holds. */
  async function heldBy(path: string, among?: Recording): Promise<Recording[]> {
    await job.yieldOrCancel()
    const status = fileStatusOf(path)
    if (!status) return []
    const clues = [`${status.size} bytes`, needsLengths ? await lengthClueOf(path) : '']
    const fitting = among
      ? [among].filter((it) => clues.includes(clueOf(it)))
      : clues.flatMap((clue) => lostOfClue.get(clue) ?? []).filter((it) => !found.has(it))
    if (fitting.length > 0 && !hashes.has(path)) {
      hashes.set(path, '')
      await noteFailure(warnings, path, async () => void hashes.set(path, await readHash(path, status)))
    }
    return fitting.filter(({ audioHash }) => audioHash === hashes.get(path))
  }

  // Most files keep their names, so those are tried first, and then usually no other needs reading.
  const namesakes = Map.groupBy(files, (path) => basename(path))
  for (const [index, recording] of lost.entries()) {
    job.report(msg('Comparing files of the same name'), index / lost.length)
    const nearness = (path: string): number => likeness(path, recording.audioPath)
    const candidates = namesakes.get(basename(recording.audioPath)) ?? []
    for (const path of candidates.toSorted((a, b) => nearness(b) - nearness(a))) {
      if ((await heldBy(path, recording)).length === 0) continue
      found.set(recording, path)
      break
    }
  }
  for (const [index, path] of files.entries()) {
    if (found.size === lost.length) break
    job.report(msg('Looking for renamed files'), index / files.length)
    for (const recording of await heldBy(path)) found.set(recording, path)
  }
  return { found, filesRead: hashes.size }
}
