import { basename, sep } from 'node:path'
import { z } from 'zod'
import { openAudio } from '../../audio/audio-file.ts'
import { findFiles } from '../../files/find-files.ts'
import { PROJECT_EXTENSION } from '../../store/project.ts'
import { audioStampOf, listRecordings, relinkAudio, type Recording } from '../../store/recordings.ts'
import { defineJob, pathField, projectField } from '../call.ts'
import { noteFailure, type FileNote } from '../file-notes.ts'
import { audioNoteOf } from './audio-calls.ts'
import { audioStateOf, fileStatusOf, readHash } from './audio-state.ts'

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

export const relink = defineJob({
  summary: 'Find moved or renamed audio by its content',
  input: z.object({ project: projectField, paths: z.array(pathField).min(1).describe('the folders to search') }),
  writes: true,
  whenCancelled: 'Nothing was relinked.',
  async run(input, { projects, job }) {
    const project = projects.get(input.project)
    job.report('Listing files')
    const lost: Recording[] = []
    for (const recording of listRecordings(project)) {
      if ((await audioStateOf(recording)) !== 'unchanged') lost.push(recording)
      await job.breathe()
    }
    const { files: all, skipped } = await findFiles(input.paths)
    const files = all.filter((path) => !path.includes(PROJECT_EXTENSION + '-') && !path.endsWith(PROJECT_EXTENSION))
    const warnings: FileNote[] = skipped.filter(({ reason }) => reason !== 'hidden')
    const lostOfClue = Map.groupBy(lost, clueOf)
    const needsLengths = lost.some((recording) => !audioStampOf(recording))
    const found = new Map<Recording, string>()
    const hashes = new Map<string, string>()

    /** The recordings still sought, of those given or of all, that the file holds. */
    async function heldBy(path: string, among?: Recording): Promise<Recording[]> {
      await job.breathe()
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
      job.report('Comparing files of the same name', index / lost.length)
      const nearness = (path: string): number => likeness(path, recording.audioPath)
      for (const path of namesakes.get(basename(recording.audioPath))?.sort((a, b) => nearness(b) - nearness(a)) ??
        []) {
        if ((await heldBy(path, recording)).length === 0) continue
        found.set(recording, path)
        break
      }
    }
    for (const [index, path] of files.entries()) {
      if (found.size === lost.length) break
      job.report('Looking for renamed files', index / files.length)
      for (const recording of await heldBy(path)) found.set(recording, path)
    }

    project.transaction(() => found.forEach((path, { id }) => relinkAudio(project, id, path)))
    return {
      relinked: [...found].map(([recording, path]) => ({ ...audioNoteOf(recording), path })),
      notFound: lost.filter((recording) => !found.has(recording)).map(audioNoteOf),
      filesRead: hashes.size,
      warnings,
    }
  },
})
