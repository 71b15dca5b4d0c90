/** A recording as short passages, each of one voice and with a print of its own. */
import { greatest, median } from 'd3-array'
import type { Signal } from '../../audio/signal.ts'
import type { Span } from '../turns/time-sets.ts'
import { printOfFrames, semitonesOf, type VoicePrint } from './voice-print.ts'
import { voicedSpectra, type VoicedSpectrum } from './voiced-spectra.ts'

/** A shorter recording is taken for one utterance. */
export const UTTERANCE_SECONDS = 15
const BLOCK_SECONDS = 20
/** Speakers change at a gap in voicing, which is rarely shorter than this. */
const GAP_SECONDS = 0.15
const LONGEST_SECONDS = 2
/** A sample is worth following up if this share of it, and two passages, lie so far from its median. */
const STRAYING = { share: 0.03, semitones: 5 }

export type Passage = Span & VoicePrint

function cutAtGaps(frames: VoicedSpectrum[]): VoicedSpectrum[][] {
  if (frames.length < 2) return [frames]
  const gapBefore = (at: number): number => frames[at].time - frames[at - 1].time
  const offCentre = (at: number): number => Math.abs(at / frames.length - 0.5)
  const cut = greatest([...frames.keys()].slice(1), (at) => gapBefore(at) - offCentre(at) / 100) ?? 1
  const isLong = frames[frames.length - 1].time - frames[0].time > LONGEST_SECONDS
  return isLong || gapBefore(cut) >= GAP_SECONDS
    ? [frames.slice(0, cut), frames.slice(cut)].flatMap(cutAtGaps)
    : [frames]
}

/** Those of a span of the recording, in time order. */
export async function passagesOf(signal: Signal, { start, end }: Span): Promise<Passage[]> {
  const frames: VoicedSpectrum[] = []
  for (let from = start; from < end; from += BLOCK_SECONDS) {
    const block = await voicedSpectra(signal, { start: from, end: Math.min(end, from + BLOCK_SECONDS) }, Infinity)
    frames.push(...block.map((frame) => ({ ...frame, time: from + frame.time })))
  }
  const runs = signal.samples / signal.sampleRate <= UTTERANCE_SECONDS ? [frames] : cutAtGaps(frames)
  return runs.flatMap((run) => {
    const print = printOfFrames(run)
    return print ? { ...print, start: run[0].time, end: run[run.length - 1].time } : []
  })
}

/** Whether a sample of a speaker's passages leaves room for a second voice. */
export function mayHoldTwoVoices(sample: VoicePrint[]): boolean {
  const semitones = sample.map(({ f0Hz }) => semitonesOf(f0Hz))
  const centre = median(semitones) ?? 0
  const strays = semitones.filter((it) => Math.abs(it - centre) >= STRAYING.semitones).length
  return strays >= Math.max(2, STRAYING.share * sample.length)
}
