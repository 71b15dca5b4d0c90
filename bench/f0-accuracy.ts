import { basename } from 'node:path'
import { Command, Option } from 'commander'
import { withNoise } from '../build/weights/sound-effects.ts'
import { signalOf } from '../core/audio/signal.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'
import type { LocalScore } from '../core/methods/pitch/cepstrogram.ts'
import { estimateRange, surveyPitch } from '../core/methods/pitch/speaker-range.ts'
import { trackPitch } from '../core/methods/pitch/track-pitch.ts'
import { readReferenceFolder, scoreTracks, type Accuracy, type Comparison } from './f0-reference.ts'

const command = new Command()
  .description('Score the tracker against laryngograph references.')
  .argument('<folders...>', 'NAME.wav with NAME.ref')
  .addOption(new Option('--score <name>', 'the local score').choices(['blended', 'published']).default('blended'))
  .option('--snr <dB>', 'add white noise at this signal-to-noise ratio', Number)
  .option('--pooled', 'estimate one range for each folder, not one for each file')
  .parse()
const { score, snr, pooled } = command.opts<{ score: LocalScore; snr?: number; pooled?: boolean }>()

const results: Record<string, Accuracy> = {}
for (const folder of command.args) {
  const random = seededRandom(1)
  const recordings = await readReferenceFolder(folder)
  const signals = recordings.map(({ samples, sampleRate }) =>
    signalOf(snr === undefined ? samples : withNoise(samples, snr, 0, random), sampleRate),
  )
  const surveys: Float32Array[] = []
  for (const signal of signals) surveys.push(await surveyPitch(signal))
  const comparisons: Comparison[] = []
  for (const [i, signal] of signals.entries()) {
    const track = await trackPitch(signal, estimateRange(pooled ? surveys : [surveys[i]]), undefined, { score })
    comparisons.push({ reference: recordings[i].reference, track })
  }
  results[basename(folder)] = scoreTracks(comparisons)
}
console.table(results)
