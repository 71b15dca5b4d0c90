/** Joins stretches of speech without clicks: each starts in phase with the one before, and they fade into each other. */
import { indexOfGreatest, likenessAtLags } from '../voice/resynthesis/likeness.ts'

/** To either side of a cut. */
const FADE_SECONDS = 0.005
/** Half a period of a low voice. */
const MOST_SHIFT_SECONDS = 0.007
const COMPARED_SECONDS = 0.02

/** How many samples a piece holds before its start and after its end. */
export const marginOf = (sampleRate: number): number => Math.ceil((MOST_SHIFT_SECONDS + COMPARED_SECONDS) * sampleRate)

/** By how many samples the second piece should start later, so that its waveform carries on the first one's. */
function shiftInPhase(first: Float32Array, second: Float32Array, sampleRate: number): number {
  const margin = marginOf(sampleRate)
  const most = Math.floor(Math.min(MOST_SHIFT_SECONDS * sampleRate, (second.length - 2 * margin) / 4))
  const both = new Float32Array(4 * margin)
  both.set(first.subarray(-2 * margin))
  both.set(second.subarray(0, 2 * margin), 2 * margin)
  const around = { centre: margin, width: Math.round(COMPARED_SECONDS * sampleRate) }
  const likeness = likenessAtLags(both, around, 2 * margin - most, 2 * most + 1)
  const best = indexOfGreatest(likeness)
  return likeness[best] > 0 ? best - most : 0
}

/**
 * @param pieces each with its margins; a pause is a piece of zeros
 * @returns the sound, and for each piece the sample at which its unshifted start falls
 */
export function concatenate(
  pieces: readonly Float32Array[],
  sampleRate: number,
): { samples: Float32Array; starts: number[] } {
  const [margin, fade] = [marginOf(sampleRate), Math.round(FADE_SECONDS * sampleRate)]
  const shifts = pieces.map((piece, index) => (index > 0 ? shiftInPhase(pieces[index - 1], piece, sampleRate) : 0))
  const lengths = pieces.map((piece, index) => piece.length - 2 * margin - shifts[index])
  const samples = new Float32Array(lengths.reduce((total, length) => total + length, 0))
  /** From 0 to 1 across a cut that lies `offset` samples back. */
  const risen = (offset: number): number =>
    offset >= fade ? 1 : offset < -fade ? 0 : 0.5 + 0.5 * Math.sin((Math.PI * (offset + 0.5)) / (2 * fade))
  const starts: number[] = []
  let cut = 0
  for (const [index, piece] of pieces.entries()) {
    const [length, shift] = [lengths[index], shifts[index]]
    for (let at = Math.max(-fade, -cut); at < Math.min(length + fade, samples.length - cut); at++) {
      const ends = risen(cut + at - fade) * risen(samples.length - 1 - cut - at - fade)
      samples[cut + at] += piece[margin + shift + at] * (risen(at) - risen(at - length)) * ends
    }
    starts.push(cut - shift)
    cut += length
  }
  return { samples, starts }
}
