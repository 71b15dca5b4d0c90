import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { syntheticVoice } from './synthetic-voice.ts'

const RATE = 16000

function resonate(samples: Float32Array, hertz: number, bandwidthHz: number): Float32Array {
  const radius = Math.exp((-Math.PI * bandwidthHz) / RATE)
  const output = samples.slice()
  for (let i = 2; i < output.length; i++) {
    output[i] += 2 * radius * Math.cos((2 * Math.PI * hertz) / RATE) * output[i - 1] - radius ** 2 * output[i - 2]
  }
  return output
}

function atLevel(samples: Float32Array, rms: number): Float32Array {
  const gain = rms / Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length)
  return samples.map((sample) => gain * sample)
}

/** Synthetic speech sounds at 16 kHz, each 0.3 s (60 frames) long, in the order given and over faint noise. */
export function syntheticPhones(
  names: ('vowel' | 'hiss' | 'buzz' | 'creak' | 'pause')[],
  f0Hz: number,
  seed: number,
): Float32Array {
  const random = seededRandom(seed)
  const blank = (): Float32Array => new Float32Array(0.3 * RATE)
  const hiss = (): Float32Array =>
    atLevel(
      resonate(
        blank().map(() => drawNormal(random)),
        3600,
        900,
      ),
      0.02,
    )
  const sounds = {
    pause: blank,
    hiss,
    vowel: () => syntheticVoice((seconds) => f0Hz * (1.05 - 0.3 * seconds), 0.3),
    // The lowest three harmonics, under hiss.
    buzz: () =>
      hiss().map((sample, i) => {
        const phase = (2 * Math.PI * 0.9 * f0Hz * i) / RATE
        return 0.5 * sample + 0.05 * Math.sin(phase) + 0.02 * Math.sin(2 * phase) + 0.008 * Math.sin(3 * phase)
      }),
    creak: () => {
      const pulses = blank()
      for (let i = 20; i < pulses.length; i += Math.round(RATE * (0.01 + 0.015 * random()))) pulses[i] = 0.5 + random()
      return atLevel(resonate(resonate(resonate(pulses, 500, 120), 1500, 150), 2500, 200), 0.02)
    },
  }
  return Float32Array.from(
    names.flatMap((name) => [...sounds[name]()]),
    (sample) => sample + 1e-4 * drawNormal(random),
  )
}
