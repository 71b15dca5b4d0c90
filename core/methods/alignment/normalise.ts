/** Takes the channel out of the features by their mean, and adds their differences in time. */
import { FRAME_SIZE, ORDER } from '../kernels/tied-mixtures.ts'
import { FINE, type Features } from './features.ts'

/** Of loud frames' coarse cepstra, of their fine ones, and of quiet frames' coarse ones, each followed by its count. */
export const CHANNEL_SUMS = 3 * (ORDER + 1)
export const FINE_SIZE = 2 * ORDER
/** The model was trained on utterances less their own means, of which about this share was quiet. */
const QUIET_SHARE = 0.35
/** A word's own mean is mostly its vowels, so the speaker's mean counts as this many frames. */
const SPEAKER_FRAMES = 300

export interface Normalised extends Features {
  coarseMean: number[]
  fineMean: number[]
}

export function channelSums({ frames, coarse, fine, loud }: Features): Float64Array {
  const sums = new Float64Array(CHANNEL_SUMS)
  const add = (part: number, values: Float32Array, frame: number): void => {
    for (let i = 0; i < ORDER; i++) sums[part * (ORDER + 1) + i] += values[frame * ORDER + i]
    sums[part * (ORDER + 1) + ORDER]++
  }
  for (let frame = 0; frame < frames; frame++) {
    add(loud[frame] ? 0 : 2, coarse, frame)
    if (loud[frame]) add(1, fine, FINE * frame)
  }
  return sums
}

export const loudFrames = (sums: number[]): number => sums[ORDER]

/** @param speakerSums the `channelSums` of all the speaker's recordings */
export function normalised(features: Features, speakerSums?: number[]): Normalised {
  const own = channelSums(features)
  const [loud, fineMean, quiet] = [0, 1, 2].map((part) => {
    const first = part * (ORDER + 1)
    const share = speakerSums?.[first + ORDER] ? SPEAKER_FRAMES / speakerSums[first + ORDER] : 0
    const pooled = (i: number): number => own[first + i] + share * (speakerSums?.[first + i] ?? 0)
    return Array.from({ length: ORDER }, (_, i) => pooled(i) / (pooled(ORDER) || 1))
  })
  return { ...features, fineMean, coarseMean: loud.map((mean, i) => mean + QUIET_SHARE * (quiet[i] - mean)) }
}

/** [frame × FRAME_SIZE], with differences as CMU Sphinx takes them. */
export function coarseFrames({ coarse, coarseMean, frames }: Normalised, start: number, end: number): Float32Array {
  const result = new Float32Array((end - start) * FRAME_SIZE)
  const row = (frame: number): number => ORDER * Math.max(0, Math.min(frames - 1, frame))
  for (let frame = start, at = 0; frame < end; frame++, at += FRAME_SIZE) {
    const [back3, back2, back1] = [row(frame - 3), row(frame - 2), row(frame - 1)]
    const [on1, on2, on3] = [row(frame + 1), row(frame + 2), row(frame + 3)]
    for (let i = 0; i < ORDER; i++) {
      result[at + i] = coarse[frame * ORDER + i] - coarseMean[i]
      result[at + ORDER + i] = coarse[on2 + i] - coarse[back2 + i]
      result[at + 2 * ORDER + i] = coarse[on3 + i] - coarse[back1 + i] - coarse[on1 + i] + coarse[back3 + i]
    }
  }
  return result
}

/** [fine frame × FINE_SIZE] for a range of coarse frames. */
export function fineFrames({ fine, fineMean, frames }: Normalised, start: number, end: number): Float32Array {
  const result = new Float32Array(FINE * (end - start) * FINE_SIZE)
  const row = (frame: number): number => ORDER * Math.max(0, Math.min(FINE * frames - 1, frame))
  for (let frame = FINE * start, at = 0; frame < FINE * end; frame++, at += FINE_SIZE) {
    const [back, on] = [row(frame - 2), row(frame + 2)]
    for (let i = 0; i < ORDER; i++) {
      result[at + i] = fine[frame * ORDER + i] - fineMean[i]
      result[at + ORDER + i] = fine[on + i] - fine[back + i]
    }
  }
  return result
}
