import type { Track } from '../pitch/track.ts'
import type { Register } from './skeleton.ts'

/** So many of the voiced frames, at either end, are taken for slips of the tracker. */
const STRAY_SHARE = 0.001
/** Valleys may lie below the voiced frames. The top has no margin: the scale flattens there, which rounds high peaks. */
const BOTTOM_MARGIN = 0.85
/** The scale is meant for a whole voice, of which one syllable shows only a part. */
const LEAST_RATIO = 2
const CENTS_PER_BIN = 10
const BINS = 1500

/** A speaker's register in whole hertz, from their tracks one at a time. Undefined without a voiced frame. */
export function estimateRegister(tracks: Iterable<Pick<Track, 'f0Hz' | 'voiced'>>): Register | undefined {
  const counts = new Float64Array(BINS)
  let frames = 0
  for (const { f0Hz, voiced } of tracks) {
    for (let frame = 0; frame < voiced.length; frame++) {
      counts[Math.round((1200 * Math.log2(f0Hz[frame])) / CENTS_PER_BIN)] += voiced[frame]
      frames += voiced[frame]
    }
  }
  if (frames === 0) return undefined
  const quantileHz = (share: number): number => {
    let below = 0
    return 2 ** ((counts.findIndex((count) => (below += count) >= share * frames) * CENTS_PER_BIN) / 1200)
  }
  const [bottom, top] = [BOTTOM_MARGIN * quantileHz(STRAY_SHARE), quantileHz(1 - STRAY_SHARE)]
  const widening = Math.sqrt(Math.max(1, (LEAST_RATIO * bottom) / top))
  return { bottomHz: Math.floor(bottom / widening), topHz: Math.ceil(top * widening) }
}
