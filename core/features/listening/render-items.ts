import { encodeWav } from '../../audio/encode-wav.ts'
import { userError } from '../../errors.ts'
import { MOST_MEGABYTES } from '../../methods/listening/design.ts'
import { matchSounds, type Stimulus } from '../../methods/listening/match-sounds.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { noteFailure, type FileNote } from '../../output/file-notes.ts'
import type { Project } from '../../project/project.ts'
import type { JobContext } from '../../runtime/call.ts'
import { joinedSound } from '../stimuli/index.ts'
import { renderSound } from '../voice/index.ts'
import { msg } from '../../output/message.ts'
import type { Candidate } from './draw-items.ts'
import type { TestSource } from './source-codes.ts'

interface RenderedItem extends Candidate {
  /** One for each source. */
  wavs: Uint8Array[]
}

export function refuseExcess(bytes: number): void {
  if (bytes <= MOST_MEGABYTES * 1e6) return
  throw userError(
    'The sounds would take {size} MB, and a test may hold {most} MB. Choose fewer or shorter items, or fewer conditions.',
    { size: Math.ceil(bytes / 1e6), most: MOST_MEGABYTES },
  )
}

/** The first `wanted` candidates that every source can give. Those passed over are noted. */
export async function renderItems(
  project: Project,
  { candidates, sources, wanted }: { candidates: Candidate[]; sources: TestSource[]; wanted: number },
  context: JobContext,
): Promise<{ items: RenderedItem[]; skipped: FileNote[] }> {
  const samples = candidates.slice(0, wanted).map(({ start, end, recording }) => (end - start) * recording.sampleRate)
  refuseExcess(2 * sum(samples) * sources.length)

  // The source that failed last is tried first, so that one which fits few recordings wastes no work of the others.
  let firstTried = 0
  async function soundsOf({ recording, start, end }: Candidate): Promise<Stimulus[]> {
    const span = start === 0 && end === recording.seconds ? undefined : { start, end }
    const sounds: Stimulus[] = []
    for (const index of new Set([firstTried, ...sources.keys()])) {
      const source = sources[index]
      try {
        sounds[index] = await (source.kind === 'joined'
          ? joinedSound(project, recording, source, span, context)
          : renderSound(project, recording, source, span, context))
      } catch (error) {
        firstTried = index
        throw error
      }
    }
    return sounds
  }

  const [items, skipped]: [RenderedItem[], FileNote[]] = [[], []]
  for (const candidate of candidates) {
    if (items.length === wanted) break
    const { audioPath } = candidate.recording
    if (skipped.some(({ path }) => path === audioPath)) continue
    context.job.report(msg('Making the sounds'), items.length / samples.length)
    await context.job.yieldOrCancel()
    await noteFailure(skipped, audioPath, async () => {
      const matched = await matchSounds(await soundsOf(candidate))
      if (!matched) throw userError('is silent in one of the conditions')
      items.push({ ...candidate, wavs: matched.map((sound) => encodeWav(sound.samples, sound.sampleRate)) })
    })
    refuseExcess(sum(items.flatMap(({ wavs }) => wavs.map(({ length }) => length))))
  }
  return { items, skipped }
}
