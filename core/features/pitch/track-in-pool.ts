import { loudLevel } from '../../methods/pitch/levels.ts'
import { frameAt, joinTracks, piecesOf, withMargins, type Piece } from '../../methods/pitch/track-pieces.ts'
import { frameCount, type Track } from '../../methods/pitch/track.ts'
import type { WorkerPool } from '../../runtime/worker-pool.ts'
import type { TrackingInput } from './tasks/tracking.ts'
import { TRACKING_TASKS } from './tasks.ts'

/** The share of the work that goes into finding the whole recording's loud level. */
const MEASURED = 0.15
/** For one recording. Each thread at work costs about 50 MB, and with more an hour would gain under a second. */
const MOST_THREADS = 4

/**
 * Tracks a recording on the pool's threads. A long one is divided into overlapping pieces, which share its loud level.
 * The result does not depend on the number of threads.
 */
export async function trackInPool(
  pool: WorkerPool,
  input: Omit<TrackingInput, 'piece' | 'loudDb'> & { samples: number; sampleRate: number },
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Track> {
  const { audioPath, audioHash, channel, gains, samples, sampleRate, range, score, classifier } = input
  const task = { audioPath, channel, gains, range, score, classifier }
  const pieces = piecesOf(samples, sampleRate)
  if (pieces.length === 1) return pool.run(TRACKING_TASKS, 'trackRecording', { ...task, audioHash }, signal, onProgress)

  if (audioHash) await pool.run(TRACKING_TASKS, 'checkRecording', { audioPath, channel, audioHash }, signal)
  const eachPiece = (work: (piece: Piece, index: number) => Promise<void>): Promise<void> => {
    const queue = pieces.entries()
    return pool.each(pieces.slice(0, MOST_THREADS), async () => {
      for (const [index, piece] of queue) await work(piece, index)
    })
  }
  let done = 0
  const advance = (share: number): void => onProgress(Math.min(1, (done += share / pieces.length)))
  const levelsDb = new Float32Array(frameCount(samples, sampleRate))
  await eachPiece(async (piece) => {
    levelsDb.set(
      await pool.run(TRACKING_TASKS, 'measurePiece', { audioPath, channel, gains, piece }, signal),
      frameAt(piece.start),
    )
    advance(MEASURED)
  })
  const loudDb = loudLevel(levelsDb)
  const tracks: Track[] = []
  await eachPiece(async (piece, index) => {
    tracks[index] = await pool.run(
      TRACKING_TASKS,
      'trackRecording',
      { ...task, loudDb, piece: withMargins(piece) },
      signal,
    )
    advance(1 - MEASURED)
  })
  return joinTracks(samples, sampleRate, tracks, range)
}
