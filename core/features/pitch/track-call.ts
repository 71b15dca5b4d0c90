import { extname, resolve } from 'node:path'
import { z } from 'zod'
import { AUDIO_EXTENSIONS } from '../../audio/audio-file.ts'
import { userErrorAt } from '../../errors.ts'
import type { PitchRange } from '../../methods/pitch/track.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import { pathStems } from '../../output/files/output-names.ts'
import { protectInputs, writeOutput } from '../../output/files/write-output.ts'
import { channelField, defineJob, hertzField, outField, pathField } from '../../runtime/call.ts'
import { kindOfFile } from '../../runtime/files/file-content.ts'
import { findFiles } from '../../runtime/files/find-files.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { TRACKING_TASKS } from './tasks.ts'
import { trackAsCsv } from './track-csv.ts'
import { trackInPool } from './track-in-pool.ts'
import { msg, phrase } from '../../output/message.ts'

/** The audio in the given folders, and every file given by name or named like audio, whatever it turns out to hold. */
async function findAudio(paths: string[]): Promise<string[]> {
  const named = new Set(paths.map((path) => resolve(path)))
  const audio: string[] = []
  for (const file of (await findFiles(paths)).files) {
    const isTaken = named.has(file) || AUDIO_EXTENSIONS.includes(extname(file).toLowerCase())
    if (isTaken || (await kindOfFile(file).catch(() => 'audio')) === 'audio') audio.push(file)
  }
  if (audio.length === 0) throw userErrorAt(paths.join(', '), 'there is no audio here')
  return audio
}

export const track = defineJob({
  summary: 'Write NAME.f0.csv for each audio file, without a project',
  input: z
    .object({
      audio: z.array(pathField).min(1).describe('audio files or folders'),
      out: outField,
      floor: hertzField.optional().describe('lowest F0 in Hz (default: estimated)'),
      ceiling: hertzField.optional().describe('highest F0 in Hz (default: estimated)'),
      channel: channelField,
      score: z.enum(['blended', 'published']).optional().describe('the score that leads the path (default: blended)'),
      candidates: z.boolean().optional().describe('also write the F0 candidates of each frame to NAME.candidates.csv'),
    })
    .refine(({ floor = 0, ceiling = Infinity }) => floor < ceiling, phrase('the floor must lie below the ceiling')),
  whenCancelled: msg('The tracks written so far are complete.'),
  async run({ audio, out: folder, floor: floorHz, ceiling: ceilingHz, channel = 1, score, candidates }, { pool, job }) {
    const paths = await findAudio(audio)
    protectInputs(paths)
    const names = pathStems(paths)
    const tracks: (PitchRange & { audio: string; path: string; candidatesPath?: string })[] = []
    const failed: FileNote[] = []
    const warnings: FileNote[] = []
    const advance = stageProgress(job, msg('Tracking F0'), paths.length)
    await pool.each(paths, async (audioPath, index) => {
      const out = resolve(folder, `${names[index]}.f0.csv`)
      await noteFailure(failed, audioPath, async () => {
        const task = { audioPath, channel, score }
        const { range, size, ...short } = await pool.run(
          TRACKING_TASKS,
          'trackFile',
          { ...task, floorHz, ceilingHz },
          job.signal,
        )
        let { csv } = short
        if (!csv) {
          const track = await trackInPool(pool, { ...task, ...size, range }, job.signal, (done) => advance(index, done))
          csv = trackAsCsv(track)
        }
        const isWritten = await writeOutput(out, csv.bytes)
        const candidatesPath = resolve(folder, `${names[index]}.candidates.csv`)
        const hasCandidates =
          candidates &&
          (await writeOutput(
            candidatesPath,
            await pool.run(TRACKING_TASKS, 'candidatesAsCsv', { ...task, range }, job.signal),
          ))
        if (isWritten)
          tracks[index] = { audio: audioPath, path: out, ...range, ...(hasCandidates && { candidatesPath }) }
        if (!csv.voiced) warnings.push({ path: audioPath, reason: msg('no voiced speech was found') })
      })
      advance(index)
    })
    const written = tracks.filter(Boolean)
    return { tracked: written.length, tracks: written, failed, warnings }
  },
})
