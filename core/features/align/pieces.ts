/** Shares recordings out among the threads, and adapts the aligner to them. */
import { AdaptationLearner, forSpeaker, type Adaptation, type Statistics } from '../../methods/alignment/adaptation.ts'
import type { Features } from '../../methods/alignment/features.ts'
import type { Script, Span } from '../../methods/alignment/script.ts'
import type { Language } from '../../methods/pronunciation/language.ts'
import { noteFailure } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import type { JobContext } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { scriptOf } from './plan-passage.ts'
import type { RecordingPlan } from './recording-plan.ts'
import { ALIGNING_TASKS } from './tasks.ts'
import type { PieceInput } from './tasks/aligning.ts'

/** A longer recording is divided between its passages. */
const PIECE_SECONDS = 120
/** Sound around the passages, by which their level and background are judged. */
const MARGIN_SECONDS = 1

export interface Piece extends Pick<PieceInput, 'audio' | 'span' | 'script'> {
  /** Its uid, since what is learnt outlasts a renaming. */
  speaker: string
  key: string
}

/** By a piece's key. It holds only those that were learnt from, which bounds it. */
export type FeatureCache = Map<string, Features>

export const secondsOf = ({ span }: Piece): number => span.endSeconds - span.startSeconds

export function piecesOf(
  { recording, passages, labelled }: RecordingPlan,
  speaker: string,
  language: Language,
): Piece[] {
  const { audioPath, channel, id, seconds } = recording
  const groups: { span: Span; script: Script }[] = []
  for (const passage of passages) {
    const endSeconds = Math.min(seconds, passage.end + MARGIN_SECONDS)
    if (!(endSeconds - (groups.at(-1)?.span.startSeconds ?? NaN) <= PIECE_SECONDS))
      groups.push({ span: { startSeconds: Math.max(0, passage.start - MARGIN_SECONDS), endSeconds }, script: [] })
    const group = groups[groups.length - 1]
    group.span.endSeconds = endSeconds
    group.script.push(scriptOf(passage, labelled, language))
  }
  return groups.map((group) => {
    return {
      ...group,
      audio: { audioPath, channel },
      speaker,
      key: `${id} ${group.span.startSeconds} ${group.span.endSeconds}`,
    }
  })
}

export function inputOf(
  { audio, span, script, speaker, key }: Piece,
  adaptation: Adaptation,
  cache: FeatureCache,
): PieceInput {
  return { audio, span, script, adaptation: forSpeaker(adaptation, speaker), features: cache.get(key) }
}

/** A piece whose audio cannot be read is passed over. Aligning it reports that. */
export async function adapt(
  start: Adaptation,
  rounds: number,
  pieces: Piece[],
  cache: FeatureCache,
  { pool, job }: JobContext,
): Promise<Adaptation> {
  const advance = stageProgress(
    job,
    msg('Adapting to the speakers'),
    Array.from({ length: rounds }, () => pieces.map(secondsOf)).flat(),
  )
  let adaptation = start
  for (let round = 0; round < rounds; round++) {
    const learner = new AdaptationLearner(adaptation)
    const waiting = new Map<number, Statistics | undefined>()
    let next = 0
    await pool.each(pieces, async (piece, index) => {
      let statistics: Statistics | undefined
      await noteFailure([], piece.audio.audioPath, async () => {
        const learnt = await pool.run(ALIGNING_TASKS, 'learnFromPiece', inputOf(piece, adaptation, cache), job.signal)
        if (learnt.features) cache.set(piece.key, learnt.features)
        statistics = learnt.statistics
      })
      // They are added in order, so that the result does not depend on the threads.
      for (waiting.set(index, statistics); waiting.has(next); waiting.delete(next++)) {
        const due = waiting.get(next)
        if (due) learner.add(pieces[next].speaker, due)
      }
      advance(round * pieces.length + index)
    })
    adaptation = learner.finish()
  }
  return adaptation
}
