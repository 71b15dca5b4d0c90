import { encodeWav } from '../../../../audio/encode-wav.ts'
import { writeTextGrid } from '../../../../formats/textgrid-writer.ts'
import { fillGaps } from '../../../../methods/annotation/fill-gaps.ts'
import type { Tier } from '../../../../methods/annotation/tier.ts'
import { sentence, type Sentence } from '../../../../methods/learning/testing/synthetic-sentences.ts'
import type { Scratch } from '../../../../testing/scratch.ts'

const RATE = 8000

/** Writes a synthetic sentence as a buzz, with a TextGrid of its syllables and the tiers that `more` gives. */
export function writeSentence(
  scratch: Scratch,
  stem: string,
  seed: number,
  hz: number,
  more: (it: Sentence) => Tier[],
) {
  const own = sentence(seed, hz)
  let phase = 0
  const samples = new Float32Array(Math.round(own.seconds * RATE)).map((_, n) => {
    phase += (2 * Math.PI * own.hertzAt(n / RATE)) / RATE
    const isSpoken = n / RATE > 0.1 && n / RATE < own.syllables[5].end
    return isSpoken ? [1, 2, 3, 4, 5, 6].reduce((sum, k) => sum + (0.2 * Math.sin(k * phase)) / k, 0) : 0
  })
  const tiers: Tier[] = [{ name: 'syllable', type: 'interval', items: own.syllables }, ...more(own)]
  scratch.write(`${stem}.wav`, encodeWav(samples, RATE))
  scratch.write(
    `${stem}.TextGrid`,
    writeTextGrid(
      tiers.map((tier) => fillGaps(tier, own.seconds)),
      own.seconds,
    ),
  )
  return own
}

export const tonesTier = ({ tones }: Pick<Sentence, 'tones'>): Tier[] => [
  { name: 'tones', type: 'point', items: tones },
]
