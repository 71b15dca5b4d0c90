/** Kinds of recording that the corpora lack, with references that are known by construction. */
import type { ReferenceRecording } from '../../bench/f0-reference.ts'
import type { Random } from '../../core/methods/numerics/random.ts'
import { harmonicTone, swaying } from './interference.ts'
import { between, betweenRatios, mixInto, powerOf, RATE, tilted, whiteNoise } from './sound-effects.ts'

/** Noise of any colour, steady or in bursts. With no speech to compare it to, it is the loudest sound there. */
export function voicelessRecording(random: Random): ReferenceRecording {
  const seconds = 2
  const pole = random() < 0.5 ? 2 * random() - 1 : 1 - 0.2 * random()
  const burstsPerSecond = random() < 0.5 ? 0 : 1 + 4 * random()
  const envelope = (i: number): number => 0.01 + Math.cos((Math.PI * burstsPerSecond * i) / RATE) ** 8
  const white = whiteNoise(seconds * RATE, random).map((sample, i) => 0.01 * envelope(i) * sample)
  return {
    samples: tilted(white, 0.99 * pole, true),
    sampleRate: RATE,
    reference: Array.from({ length: 100 * seconds }, (_, i) => [i / 100, 0]),
  }
}

export function vowel(length: number, hertzAt: (seconds: number) => number, random: Random): Float32Array {
  const hertz = hertzAt(0)
  const formantsHz = [between(random, 280, 850), between(random, 900, 2300), between(random, 2400, 3300)]
  const slope = between(random, 0.8, 2.5)
  const amplitudeOf = (k: number): number =>
    k ** -slope * formantsHz.reduce((gain, formantHz) => gain + 4 / (1 + ((k * hertz - formantHz) / 100) ** 2), 1)
  const harmonics = Math.floor(between(random, 3000, 6000) / hertz)
  return harmonicTone(length, hertzAt, harmonics, amplitudeOf, random)
}

/** A held vowel or sung note, level or with vibrato, which may fade. Steadiness alone must not make a sound hum. */
export function sungRecording(random: Random): ReferenceRecording {
  const seconds = betweenRatios(random, 0.3, 4)
  const hertz = betweenRatios(random, 60, 900)
  const hertzAt = swaying(hertz, betweenRatios(random, 1e-4, 0.06), betweenRatios(random, 0.5, 6), random)
  const samples = vowel(Math.round(seconds * RATE), hertzAt, random)
  mixInto(samples, whiteNoise(samples.length, random), powerOf(samples) * betweenRatios(random, 1e-6, 1e-3))
  const fadeDb = random() < 0.6 ? 0 : between(random, -25, 25)
  return {
    samples: samples.map((sample, i) => 0.02 * sample * 10 ** ((fadeDb * i) / samples.length / 20)),
    sampleRate: RATE,
    reference: Array.from({ length: Math.floor(100 * seconds) }, (_, i) => [i / 100, hertzAt(i / 100)]),
  }
}
