import type { Signal } from '../../audio/signal.ts'
import { bridged } from './smooth-contour.ts'
import { frameCount, STEP_SECONDS, type PitchRange, type Track } from './track.ts'

const LONGEST_PIECE_SECONDS = 120
/** A frame hears the background within 5 s, whose levels depend on the speech and the hum within 7 s more. */
const MARGIN_SECONDS = 12
/** How far a joint may move from its nominal place, in search of a frame on which both pieces agree. */
const JOINT_PLAY_FRAMES = 100
const SAME_F0_SHARE = 1e-3

/** A stretch of a recording in whole seconds, where frames and samples coincide. The last may end after the sound. */
export interface Piece {
  start: number
  end: number
}

/** Equal pieces that hold each frame once. They depend on the recording's length alone. */
export function piecesOf(samples: number, sampleRate: number): Piece[] {
  const seconds = Math.floor(samples / sampleRate)
  const count = Math.max(1, Math.ceil(seconds / LONGEST_PIECE_SECONDS))
  const edge = (index: number): number => (index < count ? Math.round((index * seconds) / count) : seconds + 1)
  return Array.from({ length: count }, (_, index) => ({ start: edge(index), end: edge(index + 1) }))
}

export function withMargins({ start, end }: Piece, seconds = MARGIN_SECONDS): Piece {
  return { start: Math.max(0, start - seconds), end: end + seconds }
}

export function frameAt(seconds: number): number {
  return Math.round(seconds / STEP_SECONDS)
}

/** The piece as a recording of its own. */
export function excerptOf(signal: Signal, { start, end }: Piece): Signal {
  const offset = start * signal.sampleRate
  const samples = Math.min(signal.samples, end * signal.sampleRate) - offset
  return {
    sampleRate: signal.sampleRate,
    samples,
    async read(first, count) {
      const range = await signal.read(offset + first, count)
      return range.fill(0, 0, Math.max(0, -first)).fill(0, Math.max(0, samples - first))
    },
  }
}

/** @param tracks one for each piece `withMargins` */
export function joinTracks(samples: number, sampleRate: number, tracks: Track[], range: PitchRange): Track {
  const pieces = piecesOf(samples, sampleRate)
  const frames = frameCount(samples, sampleRate)
  const firsts = pieces.map((piece) => frameAt(withMargins(piece).start))
  const joints = pieces.map(({ start }, index) =>
    index === 0
      ? 0
      : nearest(frameAt(start), (frame) =>
          agree(tracks[index - 1], frame - firsts[index - 1], tracks[index], frame - firsts[index]),
        ),
  )
  const join = <Values extends Float32Array | Uint8Array>(whole: Values, field: keyof Track): Values => {
    tracks.forEach((track, index) => {
      const [from, to] = [joints[index], joints[index + 1] ?? frames]
      whole.set(track[field].subarray(from - firsts[index], to - firsts[index]), from)
    })
    return whole
  }
  const voiced = join(new Uint8Array(frames), 'voiced')
  return {
    f0Hz: bridged(join(new Float32Array(frames), 'f0Hz'), voiced, Math.sqrt(range.floorHz * range.ceilingHz)),
    voiced,
    classes: join(new Uint8Array(frames), 'classes'),
    voicing: join(new Float32Array(frames), 'voicing'),
    intensityDb: join(new Float32Array(frames), 'intensityDb'),
  }
}

function agree(earlier: Track, earlierFrame: number, later: Track, laterFrame: number): boolean {
  const voiced = earlier.voiced[earlierFrame]
  if (voiced !== later.voiced[laterFrame] || earlier.classes[earlierFrame] !== later.classes[laterFrame]) return false
  return !voiced || Math.abs(earlier.f0Hz[earlierFrame] / later.f0Hz[laterFrame] - 1) < SAME_F0_SHARE
}

function nearest(frame: number, fits: (frame: number) => boolean): number {
  for (let away = 0; away <= JOINT_PLAY_FRAMES; away++) {
    if (fits(frame - away)) return frame - away
    if (fits(frame + away)) return frame + away
  }
  return frame
}
