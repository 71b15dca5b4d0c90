/** Turns each frame's probability of a target into the few moments at which one may stand. */
import { sum } from '../numerics/statistics.ts'
import type { Option } from './sequence.ts'

/** A target's probability is spread over the frames this near its peak. */
const REACH_FRAMES = 4
/** Makes up for the share that lies further out. */
const GAIN = 1.2
const TIMING_FRAMES = 2
const LEAST_PEAK = 0.01
const MOST_PROBABILITY = 0.98
/** Two labels this near are rivals for one point, unless together they amount to more than one. */
const RIVALS = { frames: 1.5, probability: 1.15 }

export interface Candidate {
  frame: number
  /** The likeliest label first, and no label last. */
  options: Option[]
}

function peaksOf(curve: number[], label: string): Candidate[] {
  const left = [...curve]
  const frames = [...curve.keys()].filter((frame) => curve[frame] >= LEAST_PEAK).sort((a, b) => curve[b] - curve[a])
  return frames.flatMap((peak) => {
    if (left[peak] === 0) return []
    let [probability, weights, moment] = [0, 0, 0]
    for (let at = Math.max(0, peak - REACH_FRAMES); at <= Math.min(left.length - 1, peak + REACH_FRAMES); at++) {
      const weight = Math.abs(at - peak) <= TIMING_FRAMES ? left[at] ** 1.5 : 0
      probability += GAIN * left[at]
      weights += weight
      moment += weight * at
      left[at] = 0
    }
    return { frame: moment / weights, options: [{ labels: [label], probability }] }
  })
}

const totalOf = ({ options }: Candidate): number => sum(options.map(({ probability }) => probability))

/** @param probabilities for each frame, of each of `labels` */
export function targetCandidates(probabilities: Float32Array[], labels: string[]): Candidate[] {
  const curveOf = (index: number): number[] => probabilities.map((row) => row[index])
  const peaks = labels.flatMap((label, index) => peaksOf(curveOf(index), label)).sort((a, b) => a.frame - b.frame)
  const joined: Candidate[] = []
  for (const peak of peaks) {
    const last = joined.at(-1)
    if (last && peak.frame - last.frame <= RIVALS.frames && totalOf(last) + totalOf(peak) <= RIVALS.probability) {
      if (totalOf(peak) > totalOf(last)) last.frame = peak.frame
      last.options = [...last.options, ...peak.options].sort((a, b) => b.probability - a.probability)
    } else joined.push(peak)
  }
  return joined.map((candidate) => ({
    frame: candidate.frame,
    options: [...candidate.options, { labels: [], probability: 1 - Math.min(MOST_PROBABILITY, totalOf(candidate)) }],
  }))
}
