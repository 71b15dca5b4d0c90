/**
 * Voicing often goes on beyond the frames that are called voiced: as it fades, or as creak that is still regular. Left
 * as recorded, it would jump back to the old pitch. So each voiced run is followed outwards while the waveform repeats.
 */
import { ANALYSIS_RATE, HOP_SAMPLES } from '../../pitch/analysis-signal.ts'
import { indexOfGreatest, likenessAtLags } from './likeness.ts'

/** Below this correlation a frame has no period. */
const LEAST_LIKENESS = 0.35
/** The greatest ratio between a period and the last one found. */
const GREATEST_CHANGE = 1.5
/** So many frames without a period end the search, unless they are creak. */
const LONGEST_GAP_FRAMES = 8
/** How far from a voiced frame the search goes. */
const REACH_FRAMES = 40
/** In samples: 1,000 to 50 Hz. */
const [SHORTEST_PERIOD, LONGEST_PERIOD] = [8, 160]
const SHORTEST_WINDOW = 80

interface EdgedSound {
  /** At the analysis rate, from the first frame on. */
  samples: Float32Array
  trackedHz: Float32Array
  isVoiced: Uint8Array
  isCreak(frame: number): boolean
  /** Whether the search may enter a frame. */
  isOpen(frame: number): boolean
}

/** In samples. */
function periodNear(samples: Float32Array, frame: number, expected: number): number | undefined {
  const shortest = Math.max(SHORTEST_PERIOD, Math.floor(expected / GREATEST_CHANGE))
  const longest = Math.min(LONGEST_PERIOD, Math.ceil(expected * GREATEST_CHANGE))
  if (longest <= shortest) return undefined
  const window = {
    centre: frame * HOP_SAMPLES - expected / 2,
    width: Math.round(Math.max(2 * expected, SHORTEST_WINDOW)),
  }
  const likeness = likenessAtLags(samples, window, shortest, longest - shortest + 1)
  const best = indexOfGreatest(likeness)
  return best > 0 && best < likeness.length - 1 && likeness[best] >= LEAST_LIKENESS ? shortest + best : undefined
}

/** The voiced frames with their periodic edges, and the contour with the F0 that was found in those. */
export function withPeriodicEdges(sound: EdgedSound): { ownHz: Float32Array; isPeriodic: Uint8Array } {
  const [ownHz, isPeriodic] = [sound.trackedHz.slice(), sound.isVoiced.slice()]
  function follow(edge: number, direction: number): void {
    for (let frame = edge + direction, last = edge, gap = 0; gap <= LONGEST_GAP_FRAMES; frame += direction) {
      if (isPeriodic[frame] !== 0 || !sound.isOpen(frame) || Math.abs(frame - edge) > REACH_FRAMES) return
      const period = periodNear(sound.samples, frame, ANALYSIS_RATE / ownHz[last])
      if (period === undefined) {
        if (!sound.isCreak(frame)) gap++
        continue
      }
      for (gap = 0; last !== frame;) {
        last += direction
        ownHz[last] = ANALYSIS_RATE / period
        isPeriodic[last] = 1
      }
    }
  }
  for (const direction of [1, -1]) sound.isVoiced.forEach((isVoiced, frame) => isVoiced && follow(frame, direction))
  return { ownHz, isPeriodic }
}
