import { seededRandom, shuffled } from '../../../../methods/numerics/random.ts'
import type { HeardFile } from '../../../../methods/speakers/choose-reading.ts'
import type { VoicePrint } from '../../../../methods/speakers/voice-print.ts'
import { noteFailure } from '../../../../output/file-notes.ts'
import { msg } from '../../../../output/message.ts'
import type { JobContext } from '../../../../runtime/call.ts'
import { stageProgress } from '../../../../runtime/stage-progress.ts'
import { VOICE_TASKS } from '../../../pitch/index.ts'
import type { LaidOut, Member } from './layouts.ts'

/** 270 of 900 files, and 900 of 10,000. More files tend to have more speakers, but far from in proportion. */
const heardOf = (files: number): number => Math.ceil(9 * Math.sqrt(files))
/** Neighbours in the order of paths are heard together, so that each of very many speakers has several files. */
const NEIGHBOURS = 3

function sampleOf(members: Member[]): Member[] {
  const sorted = members.toSorted((a, b) => (a.audioPath < b.audioPath ? -1 : 1))
  const runs = Map.groupBy(sorted, (_, index) => Math.floor(index / NEIGHBOURS))
  return shuffled([...runs.values()], seededRandom(1))
    .flat()
    .slice(0, heardOf(members.length))
}

/** Gives those of a sample, or of all the files, that hold voiced speech. */
export type FileHearer = (files: LaidOut[], extent?: 'all') => Promise<(LaidOut & HeardFile)[]>

/** Makes voice prints on the worker threads, each at most once. */
export function fileHearer({ pool, job }: JobContext): FileHearer {
  const prints = new Map<Member, VoicePrint | undefined>()
  return async (files, extent) => {
    // Copies of one sound in two places say nothing of who is meant.
    const copies = [...Map.groupBy(files, ({ member }) => `${member.hash} ${member.channel}`).values()]
    const members = copies.flatMap((same) => (same.length === 1 ? same[0].member : []))
    const { planned = [], known = [] } = Object.groupBy(members, (it) => (it.planned ? 'planned' : 'known'))
    const sample = extent ? members : [...sampleOf(planned), ...sampleOf(known)]
    const wanted = sample.filter((member) => !prints.has(member))
    const advance = stageProgress(job, msg('Comparing the voices'), wanted.length)
    await pool.each(wanted, async (member, index) => {
      const { audioPath, channel } = member
      // The project's audio may be gone, and the rest is heard without it.
      await noteFailure([], audioPath, async () => {
        prints.set(member, await pool.run(VOICE_TASKS, 'printRecording', { audioPath, channel }, job.signal))
      })
      advance(index)
    })
    return files.flatMap((file) => {
      const print = prints.get(file.member)
      return print ? { ...file, print } : []
    })
  }
}
