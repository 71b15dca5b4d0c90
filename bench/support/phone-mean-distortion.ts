import { withAudio } from '../../core/audio/audio-file.ts'
import { dealFolds } from '../../core/methods/hsmm/folds.ts'
import { mean } from '../../core/methods/numerics/statistics.ts'
import { analyseSpectra } from '../../core/methods/voice/analyse-spectra.ts'
import { melCepstralDistortionDb } from '../../core/methods/hsmm/spectra/distortion.ts'
import { CEPSTRUM_SIZE } from '../../core/methods/hsmm/spectra/spectral-streams.ts'
import { framesOf, type Utterance } from './voice-utterances.ts'

const cepstrumAt = (cepstra: Float32Array, frame: number): Float32Array =>
  cepstra.subarray(frame * CEPSTRUM_SIZE, (frame + 1) * CEPSTRUM_SIZE)

/** On the voice's own folds and frames. A phone that a fold never met gets the mean of all its speech. */
export async function phoneMeanDistortionDb(utterances: Utterance[], folds: number, seed: number): Promise<number> {
  const { passages } = dealFolds(
    utterances.map(({ units }) => units),
    folds,
    seed,
  )
  const frames: { name: string; fold?: number; cepstrum: Float32Array }[] = []
  for (const [index, { recording, recorded, units }] of utterances.entries()) {
    const { melCepstra } = await withAudio(recording.audioPath, recording.channel - 1, (signal) =>
      analyseSpectra(signal, recorded),
    )
    for (const unit of units.filter(({ kind }) => kind !== 'pause')) {
      const fold = passages[index].find(({ end }) => end > unit.start)?.fold
      for (const frame of framesOf(unit, recorded))
        frames.push({ name: unit.name, fold, cepstrum: cepstrumAt(melCepstra, frame) })
    }
  }
  const meanOf = (some: typeof frames): Float32Array =>
    new Float32Array(CEPSTRUM_SIZE).map(
      (_, order) => some.reduce((total, { cepstrum }) => total + cepstrum[order], 0) / some.length,
    )
  const distortions = [...Map.groupBy(frames, ({ fold }) => fold)].flatMap(([fold, leftOut]) => {
    const training = frames.filter((frame) => frame.fold !== fold)
    const means = new Map([...Map.groupBy(training, ({ name }) => name)].map(([name, some]) => [name, meanOf(some)]))
    const overall = meanOf(training)
    return leftOut.map(({ name, cepstrum }) => melCepstralDistortionDb(means.get(name) ?? overall, cepstrum, 0))
  })
  return mean(distortions)
}
