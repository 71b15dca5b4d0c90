/** A long sound is made piece by piece, so that its length does not decide how much memory it takes. */
import { IRREGULAR, STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { crossfadeLevel } from '../../../methods/voice/resynthesis/likeness.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import type { Sound } from '../tasks/sounds.ts'

export const LONGEST_PIECE_SECONDS = 35
const SHORTEST_PIECE_SECONDS = 20
/** A piece is made with at least this much on either side, in which filters settle. */
const MARGIN_SECONDS = 1
const CROSSFADE_SECONDS = 0.02
/** Each piece under way holds a thread and its buffers. */
const PIECES_AT_ONCE = 2

export interface PiecedSound {
  /** The times at which one piece gives way to the next. */
  joints: number[]
  seconds: number
  /** A span starts on a whole second, where a frame and a sample fall together at any rate. */
  render(span: Span): Promise<Sound>
}

/** Each lies in the middle of the longest pause within reach. No period spans a pause, so the pieces agree there. */
export function jointsInPauses(seconds: number, isPause: (frame: number) => boolean): number[] {
  const joints: number[] = []
  for (let start = 0; seconds - start > LONGEST_PIECE_SECONDS; joints.push(start)) {
    const [first, pastLast] = [
      start + SHORTEST_PIECE_SECONDS,
      Math.min(start + LONGEST_PIECE_SECONDS, seconds - MARGIN_SECONDS),
    ].map((time) => Math.round(time / STEP_SECONDS))
    let longest = { frames: 0, middle: pastLast }
    for (let frame = first, frames = 0; frame < pastLast; frame++) {
      frames = isPause(frame) ? frames + 1 : 0
      if (frames > longest.frames) longest = { frames, middle: frame - (frames >> 1) }
    }
    start = longest.middle * STEP_SECONDS
  }
  return joints
}

export function jointsOfTrack(seconds: number, { voiced, classes }: Track): number[] {
  return jointsInPauses(seconds, (frame) => !voiced[frame] && classes[frame] !== IRREGULAR)
}

/** For `vocode`. Pieces that were turned down each by itself would differ in level, so that is left to the whole. */
export function loudestOfPieces(joints: number[]): number | undefined {
  return joints.length > 0 ? Infinity : undefined
}

/** Fades from `earlier` into the start of `later`, in place, at a level that holds whether they are alike or unrelated. */
function crossfade(earlier: Float32Array, later: Float32Array): void {
  const product = (a: Float32Array, b: Float32Array): number => earlier.reduce((sum, _, at) => sum + a[at] * b[at], 0)
  const likeness = product(earlier, later) / Math.sqrt(product(earlier, earlier) * product(later, later)) || 0
  earlier.forEach((value, at) => {
    const share = (at + 0.5) / earlier.length
    later[at] = (value + share * (later[at] - value)) / crossfadeLevel(share, likeness)
  })
}

/** The whole sound, in consecutive parts. */
export async function* joinedPieces({ joints, seconds, render }: PiecedSound): AsyncGenerator<Sound> {
  const edges = [0, ...joints, seconds]
  const spans = edges.slice(1).map((end, index) => ({
    start: Math.max(0, Math.floor(edges[index] - MARGIN_SECONDS)),
    end: Math.min(seconds, Math.ceil(end + MARGIN_SECONDS)),
  }))
  const underWay: Promise<Sound>[] = []
  let overlap = new Float32Array()
  try {
    for (const [index, { start }] of spans.entries()) {
      for (const span of spans.slice(index + underWay.length, index + PIECES_AT_ONCE)) {
        underWay.push(render(span))
        // A failure is thrown when the piece's turn comes.
        underWay.at(-1)?.catch(() => undefined)
      }
      const { samples, sampleRate } = await underWay[0]
      void underWay.shift()
      const sampleAt = (time: number): number => Math.round((time - start) * sampleRate)
      const pastLast = index < joints.length ? sampleAt(joints[index]) : samples.length
      const part = samples.subarray(sampleAt(edges[index]), pastLast)
      crossfade(overlap, part)
      overlap = samples.slice(pastLast, pastLast + Math.round(CROSSFADE_SECONDS * sampleRate))
      yield { samples: part, sampleRate }
    }
  } finally {
    await Promise.allSettled(underWay)
  }
}
