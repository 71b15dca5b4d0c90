/**
 * Rebuilds resources/weights/voice-spread.json: the Cholesky factor of the covariance with which one speaker's band
 * levels vary. Dividing by it leaves what sets speakers apart (within-class covariance normalisation).
 */
import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../../core/audio/audio-file.ts'
import { installedPath } from '../../core/installation.ts'
import { solvePositiveDefinite } from '../../core/methods/numerics/cholesky.ts'
import { mean } from '../../core/methods/numerics/statistics.ts'
import { BAND_CENTRES_HZ, loudAmong, voicedSpectra } from '../../core/methods/speakers/voiced-spectra.ts'

const FILES_A_SPEAKER = 40
/** About a syllable. Single frames vary in ways that any mean evens out. */
const FRAMES_A_MEAN = 10
/** Variances in dB² that the training speech lacks: of gain, of microphone and room, and of the lowest harmonics. */
const [GAIN, CHANNEL, HARMONICS, EACH_BAND] = [1e4, 36, 30, 1]
/** How far the channel's response stays alike, in the natural logarithm of frequency + 500 Hz. */
const CHANNEL_SMOOTHNESS = 0.6

async function syllableMeansOf(speaker: string): Promise<number[][]> {
  const names = statSync(speaker).isDirectory() ? readdirSync(speaker).filter((name) => name.endsWith('.wav')) : ['']
  const means: number[][] = []
  for (const name of names.sort().slice(0, FILES_A_SPEAKER)) {
    const voiced = await withAudio(join(speaker, name), 0, (signal) =>
      voicedSpectra(signal, { start: 0, end: signal.samples / signal.sampleRate }, Infinity),
    )
    const frames = loudAmong(voiced)
    for (let first = 0; first + FRAMES_A_MEAN <= frames.length; first += FRAMES_A_MEAN) {
      const run = frames.slice(first, first + FRAMES_A_MEAN)
      means.push(BAND_CENTRES_HZ.map((_, band) => mean(run.map(({ bandsDb }) => bandsDb[band]))))
    }
  }
  const centre = BAND_CENTRES_HZ.map((_, band) => mean(means.map((levels) => levels[band])))
  return means.map((levels) => levels.map((level, band) => level - centre[band]))
}

const { args } = new Command().argument('<speakers...>', 'a folder of WAV files, or one file, for each speaker').parse()
const speakers: number[][][] = []
for (const speaker of args) speakers.push(await syllableMeansOf(speaker))

const bands = BAND_CENTRES_HZ.length
const covariance = new Float64Array(bands * bands).map((_, cell) => {
  const [row, column] = [Math.floor(cell / bands), cell % bands]
  const apart = Math.log((BAND_CENTRES_HZ[row] + 500) / (BAND_CENTRES_HZ[column] + 500)) / CHANNEL_SMOOTHNESS
  const own = row === column ? EACH_BAND + HARMONICS * Math.exp((200 - BAND_CENTRES_HZ[row]) / 300) : 0
  const speech = mean(speakers.map((means) => mean(means.map((levels) => levels[row] * levels[column]))))
  return speech + GAIN + CHANNEL * Math.exp(-0.5 * apart ** 2) + own
})
if (!solvePositiveDefinite(covariance, new Float64Array(bands)))
  throw new Error('Every file must be of 16 kHz or more.')
const factor = BAND_CENTRES_HZ.map((_, row) =>
  Array.from(covariance.subarray(row * bands, row * bands + row + 1), (value) => Number(value.toPrecision(6))),
)
writeFileSync(installedPath('resources', 'weights', 'voice-spread.json'), `${JSON.stringify(factor)}\n`)
