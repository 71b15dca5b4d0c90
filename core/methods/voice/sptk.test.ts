/** Against SPTK, where it is installed. */
import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { Scratch } from '../../testing/scratch.ts'
import { withAudio } from '../../audio/audio-file.ts'
import { createPowerSpectrum } from '../../audio/fft.ts'
import { installedPath } from '../../installation.ts'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { melCepstralAnalysis } from './mel-cepstrum.ts'
import { applyMlsaFilter } from './mlsa-filter.ts'
import { CEPSTRUM_SIZE, FRAME_SAMPLES, WARPING } from '../hsmm/spectra/spectral-streams.ts'

const FRAMES = 200
const MODEL = ['-m', String(CEPSTRUM_SIZE - 1), '-a', String(WARPING)]

function sptk(args, input) {
  const output = execFileSync('sptk', args, { input: Buffer.from(input.buffer) })
  return new Float32Array(new Uint8Array(output).buffer)
}

describe.skipIf(spawnSync('sptk').error && !process.env.CI)('on a second of real speech', () => {
  const windowed = new Float32Array(FRAMES * 512)
  let reference

  beforeAll(async () => {
    const path = installedPath('resources/demo/russian/flac/ru_0001.flac')
    const samples = await withAudio(path, 0, (signal) => signal.read(8000, FRAMES * FRAME_SAMPLES + 512))
    windowed.forEach((_, cell) => {
      const [frame, at] = [Math.floor(cell / 512), cell % 512]
      windowed[cell] = 32768 * samples[frame * FRAME_SAMPLES + at] * Math.sin((Math.PI * at) / 512) ** 2
    })
    reference = sptk(['mcep', ...MODEL, '-l', '512', '-d', '1e-8', '-j', '100'], windowed)
  })

  it('the mel-cepstrum agrees with SPTK’s to 0.005 in every coefficient', async () => {
    const [spectrum, analyse] = [await createPowerSpectrum(512), melCepstralAnalysis(257, CEPSTRUM_SIZE, WARPING)]
    const ours = Array.from({ length: FRAMES }, (_, frame) => [
      ...analyse(spectrum.of(windowed.subarray(512 * frame, 512 * (frame + 1)))),
    ]).flat()
    spectrum.dispose()
    expect(reference).toHaveLength(ours.length)
    expect(Math.max(...ours.map((value, index) => Math.abs(value - reference[index])))).toBeLessThan(0.005)
  })

  it('the MLSA filter’s output differs from SPTK’s by less than −80 dB', () => {
    const scratch = new Scratch()
    onTestFinished(() => scratch.remove())
    // The steepest of these raw spectra are beyond SPTK's single pass.
    const cepstra = reference.map((value) => 0.75 * value)
    writeFileSync(scratch.path('mcep'), cepstra)
    const random = seededRandom(1)
    const samples = Float32Array.from({ length: (FRAMES - 1) * FRAME_SAMPLES }, () => drawNormal(random))
    const theirs = sptk(['mlsadf', ...MODEL, '-p', String(FRAME_SAMPLES), '-P', '5', scratch.path('mcep')], samples)
    applyMlsaFilter(samples, cepstra, { size: CEPSTRUM_SIZE, warping: WARPING, period: FRAME_SAMPLES })
    const power = (values) => values.reduce((total, value) => total + value ** 2, 0)
    expect(theirs).toHaveLength(samples.length)
    expect(10 * Math.log10(power(theirs.map((value, at) => value - samples[at])) / power(theirs))).toBeLessThan(-80)
  })
})
