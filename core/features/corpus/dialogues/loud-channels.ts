import { UserError } from '../../../errors.ts'
import type { Tier } from '../../../methods/annotation/tier.ts'
import { chooseChannels, spansToCompare } from '../../../methods/turns/choose-channels.ts'
import { fullestTier } from '../../../methods/turns/speakers-by-name.ts'
import { labelledTime, widened, type Span } from '../../../methods/turns/time-sets.ts'
import { at, msg } from '../../../output/message.ts'
import type { MeasuredChannel } from '../../../project/dialogues/edit-sides.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { CHANNEL_TASKS, FILE_TASKS } from '../tasks.ts'

const POINT_REACH_SECONDS = 0.05

/** Where tiers show speech: by their intervals or, for want of any, around their points. */
export function speechIn(tiers: Tier[]): Span[] {
  const fullest = fullestTier(tiers)
  if (fullest) return labelledTime(fullest.items)
  return widened(
    tiers.flatMap(({ type, items }) => (type === 'point' ? items : [])),
    POINT_REACH_SECONDS,
  )
}

/** For each speaker's speech its channel, from 1. Undefined if there is just one, or the files cannot be read. */
export async function loudChannels(
  paths: string[],
  speech: Span[][],
  seconds: number,
  { pool, job }: JobContext,
): Promise<number[] | undefined> {
  const task = { paths, spans: spansToCompare(speech, seconds) }
  const levelsDb = await pool
    .run(CHANNEL_TASKS, 'channelLevels', task, job.signal)
    .catch(() => job.signal.throwIfAborted())
  return levelsDb && levelsDb[0].length > 1 ? chooseChannels(levelsDb).map((channel) => channel + 1) : undefined
}

export async function measureChannel(
  path: string,
  channel: number,
  { pool, job }: JobContext,
): Promise<MeasuredChannel> {
  const file = await pool.run(FILE_TASKS, 'examineFile', { path, channel }, job.signal)
  if (file.kind === 'audio') return { channel, envelope: file.envelope }
  throw new UserError(at(path, 'reason' in file ? file.reason : msg('this is not audio')))
}
