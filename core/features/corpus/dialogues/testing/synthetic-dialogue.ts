/** Synthetic dialogues of steady vowels, whose F0 tells who is speaking. */
import { chunk, formatChunk, wavBytes } from '../../../../audio/testing/wav-bytes.ts'
import { writeTextGrid } from '../../../../formats/textgrid-writer.ts'

const RATE = 8000

export interface Voice {
  hz: number
  turns: [start: number, end: number][]
  /** For each channel. */
  gains: number[]
}

export function dialogueWav(seconds: number, voices: Voice[]) {
  const channels = voices[0].gains.length
  const samples = new Int16Array(channels * seconds * RATE)
  for (const { hz, turns, gains } of voices)
    for (const [start, end] of turns)
      for (let n = Math.round(start * RATE); n < end * RATE; n++) {
        let sum = 0
        for (let k = 1; k <= 10; k++) sum += Math.sin((2 * Math.PI * k * hz * n) / RATE) / k
        gains.forEach((gain, channel) => (samples[channels * n + channel] += 6000 * gain * sum))
      }
  return wavBytes([formatChunk({ channels, rate: RATE }), chunk('data', new Uint8Array(samples.buffer))])
}

export type Labels = Record<string, [start: number, end: number, text?: string][]>

export const tiersFrom = (labels: Labels) =>
  Object.entries(labels).map(([name, items]) => ({
    name,
    type: 'interval' as const,
    items: items.map(([start, end, text = `w${start}`]) => ({ start, end, text })),
  }))

export const dialogueGrid = (seconds: number, labels: Labels) => writeTextGrid(tiersFrom(labels), seconds)
