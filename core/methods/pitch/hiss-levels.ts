import { borrowRange, type Signal } from '../../audio/signal.ts'
import { sincWeights } from '../../audio/sinc.ts'
import { applyPolyphase, type FilterBank } from '../kernels/polyphase.ts'
import { frameBlocks } from './analysis-signal.ts'
import { STEP_SECONDS } from './track.ts'

/** Above the analysis band, and within what a recording at 16 kHz holds. */
const BAND_HZ = [4600, 7000]
const FILTER_SECONDS = 0.002
/** Power needs only a sample of the filter's outputs. */
const OUTPUTS_PER_STEP = 10
/** A window of 25 ms. */
const WINDOW = [1, 3, 4, 3, 1].map((weight) => weight / 12 / OUTPUTS_PER_STEP)

function bandPass(sampleRate: number): FilterBank {
  const taps = 8 * Math.ceil((FILTER_SECONDS * sampleRate) / 8)
  const [low, high] = BAND_HZ.map((hertz) => sincWeights(taps, taps / 2, Math.min(0.5, hertz / sampleRate)))
  return { taps, phases: 0, weights: high.map((weight, tap) => weight - low[tap]) }
}

/** Each frame's power in the band where sibilants are strongest: zero at a rate too low to hold it. */
export async function measureHiss(signal: Signal, frames: number): Promise<Float32Array> {
  const powers = new Float32Array(frames)
  if (signal.sampleRate <= 2 * BAND_HZ[0]) return powers
  const bank = bandPass(signal.sampleRate)
  const stride = (STEP_SECONDS * signal.sampleRate) / OUTPUTS_PER_STEP
  for (const [first, count] of frameBlocks(frames)) {
    const outputs = (count + WINDOW.length - 1) * OUTPUTS_PER_STEP
    // The nudge keeps rounding from moving an output to another sample in a piece of the recording.
    const position = (first - WINDOW.length / 2) * OUTPUTS_PER_STEP * stride - bank.taps / 2 + (stride % 1 && 1e-4)
    const start = Math.floor(position)
    const samples = await borrowRange(signal, start, Math.ceil(outputs * stride) + bank.taps + 1)
    const band = applyPolyphase(samples, bank, position - start, stride, outputs)
    // An offset makes a step at each end of the sound, which is no hiss.
    band.fill(0, 0, Math.max(0, Math.ceil(-position / stride)))
    band.fill(0, Math.max(0, Math.floor((signal.samples - bank.taps - position) / stride)))
    addPowers(band, powers.subarray(first, first + count))
  }
  return powers
}

function addPowers(band: Float32Array, powers: Float32Array): void {
  const energies = new Float64Array(band.length / OUTPUTS_PER_STEP)
  for (let step = 0, at = 0; step < energies.length; step++) {
    let energy = 0
    for (const end = at + OUTPUTS_PER_STEP; at < end; at++) energy += band[at] * band[at]
    energies[step] = energy
  }
  for (let frame = 0; frame < powers.length; frame++) {
    let power = 0
    for (let step = 0; step < WINDOW.length; step++) power += WINDOW[step] * energies[frame + step]
    powers[frame] = Math.min(1e30, power)
  }
}
