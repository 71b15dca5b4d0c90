/** A formant synthesiser: voicing and aspiration pass through resonators in cascade, frication through one beside them. */
import { drawNormal, type Random } from '../../core/methods/numerics/random.ts'
import { f0Control, formantControl, levelControl } from './controls.ts'
import type { Utterance } from './lay-out.ts'

export const SAMPLE_RATE = 16000

const SAMPLES_PER_UPDATE = 8
const HIGHEST_HARMONIC_HZ = 7000
/** Above this the source, with the radiation at the lips, falls by 6 dB an octave. */
const SOURCE_CORNER_HZ = 180
const BANDWIDTHS_HZ = [75, 95, 140]
const MURMUR_WIDENING_HZ = [25, 260, 320]
const OPEN_GLOTTIS_WIDENING_HZ = 600
const FIXED_FORMANTS_HZ = [3500, 4500, 5500, 6500, 7500]
const FIXED_BANDWIDTH_SHARE = 0.08
const ASPIRATION_GAIN = 0.25
const BREATHINESS = 0.015
const FRICATION_GAIN = 0.9
const BURST_DECAY = 2.5
const PEAK = 0.7
const ROOM_NOISE = 2e-4

/** A pole pair with unit gain at 0 Hz. */
class Resonator {
  private gains = [0, 0, 0]
  private last = 0
  private lastButOne = 0

  tune(centreHz: number, bandwidthHz: number): this {
    const radius = Math.exp((-Math.PI * bandwidthHz) / SAMPLE_RATE)
    const feedback = 2 * radius * Math.cos((2 * Math.PI * centreHz) / SAMPLE_RATE)
    this.gains = [1 - feedback + radius ** 2, feedback, -(radius ** 2)]
    return this
  }

  pass(input: number): number {
    const output = this.gains[0] * input + this.gains[1] * this.last + this.gains[2] * this.lastButOne
    this.lastButOne = this.last
    return (this.last = output)
  }
}

/** Summed from harmonics, so that it has no aliases. */
function glottalWave(phase: number, f0Hz: number): number {
  let sum = 0
  for (let harmonic = 1; harmonic * f0Hz < HIGHEST_HARMONIC_HZ; harmonic++) {
    const hertz = harmonic * f0Hz
    sum += (Math.sin(harmonic * phase) * (1 - hertz / HIGHEST_HARMONIC_HZ)) / Math.hypot(1, hertz / SOURCE_CORNER_HZ)
  }
  return sum
}

function cascadeBranch(utterance: Utterance, samples: number, random: Random): Float32Array {
  const { segments } = utterance
  const f0At = f0Control(utterance)
  const voicingAt = levelControl(segments, (sound) => sound.voicing ?? 0)
  const aspirationAt = levelControl(segments, (sound) => sound.aspiration ?? 0)
  const murmurAt = levelControl(segments, (sound) => (sound.murmur ? 1 : 0))
  const formantsAt = ([0, 1, 2] as const).map((formant) => formantControl(segments, formant))
  const moving = formantsAt.map(() => new Resonator())
  const fixed = FIXED_FORMANTS_HZ.map((hertz) => new Resonator().tune(hertz, FIXED_BANDWIDTH_SHARE * hertz))
  const tract = [...fixed, ...moving.toReversed()]

  const output = new Float32Array(samples)
  let [phase, f0Hz, voicing, aspiration] = [0, 0, 0, 0]
  for (let sample = 0; sample < samples; sample++) {
    if (sample % SAMPLES_PER_UPDATE === 0) {
      const seconds = sample / SAMPLE_RATE
      ;[f0Hz, voicing, aspiration] = [f0At(seconds), voicingAt(seconds), aspirationAt(seconds)]
      moving.forEach((resonator, formant) => {
        const widening =
          MURMUR_WIDENING_HZ[formant] * murmurAt(seconds) + (formant === 0 ? OPEN_GLOTTIS_WIDENING_HZ * aspiration : 0)
        resonator.tune(formantsAt[formant](seconds), BANDWIDTHS_HZ[formant] + widening)
      })
    }
    phase += (2 * Math.PI * f0Hz) / SAMPLE_RATE
    const breath = (ASPIRATION_GAIN * aspiration + BREATHINESS * voicing) * drawNormal(random)
    const source = (voicing > 0 ? voicing * glottalWave(phase, f0Hz) : 0) + breath
    output[sample] = tract.reduce((signal, resonator) => resonator.pass(signal), source)
  }
  return output
}

function addFrication(output: Float32Array, { segments }: Utterance, random: Random): void {
  const hissing = levelControl(segments, (sound) => (sound.frication ? 1 : 0))
  const hissAt = (seconds: number): number => hissing(seconds) ** 2
  for (const { start, end, sound } of segments) {
    if (!sound.frication) continue
    const { amplitude, centreHz, bandwidthHz } = sound.frication
    const resonators = [0, 1].map(() => new Resonator().tune(centreHz, 1.5 * bandwidthHz))
    const noise = Array.from({ length: Math.round((end - start) * SAMPLE_RATE) + 1 }, () =>
      resonators.reduce((signal, resonator) => resonator.pass(signal), drawNormal(random)),
    )
    const tilted = noise.slice(1).map((value, index) => value - noise[index])
    const level = Math.sqrt(tilted.reduce((sum, value) => sum + value ** 2, 0) / tilted.length)
    tilted.forEach((value, index) => {
      const share = index / tilted.length
      const envelope = sound.burst ? Math.exp(-BURST_DECAY * share) : hissAt(start + index / SAMPLE_RATE)
      output[Math.round(start * SAMPLE_RATE) + index] += (FRICATION_GAIN * amplitude * envelope * value) / level
    })
  }
}

export function synthesise(utterance: Utterance, random: Random): Float32Array {
  const output = cascadeBranch(utterance, Math.round(utterance.seconds * SAMPLE_RATE), random)
  addFrication(output, utterance, random)
  const peak = output.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
  return output.map((value) => (PEAK * value) / peak + ROOM_NOISE * drawNormal(random))
}
