import { joinSimultaneousTones } from '../../core/methods/annotation/xjtobi/tones.ts'
import { encodeWav } from '../../core/audio/encode-wav.ts'
import { writeTextGrid } from '../../core/formats/textgrid-writer.ts'
import { seededRandom } from '../../core/methods/numerics/random.ts'
import { layOut } from './lay-out.ts'
import type { Sentence } from './sentences.ts'
import { SAMPLE_RATE, synthesise } from './synthesise.ts'

const SEED = 1

/** A sentence's sound and labels, the same on every run. */
export function demoFiles(sentence: Sentence): { stem: string; wav: Uint8Array; textGrid: string } {
  const utterance = layOut(sentence)
  const tiers = utterance.tiers.map((tier) =>
    tier.name === 'tone' ? { ...tier, items: joinSimultaneousTones(tier.items) } : tier,
  )
  return {
    stem: `synthetic-${sentence.name}`,
    wav: encodeWav(synthesise(utterance, seededRandom(SEED)), SAMPLE_RATE),
    textGrid: writeTextGrid(tiers, utterance.seconds),
  }
}
