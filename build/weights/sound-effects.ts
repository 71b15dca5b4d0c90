/** Filters and mixing for the synthetic parts of the training sound. */
import { createRealFft } from '../../core/audio/fft.ts'
import { drawNormal, seededRandom, type Random } from '../../core/methods/numerics/random.ts'

export const RATE = 16000

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random()
}

/** Evenly in the logarithm. */
export function betweenRatios(random: Random, low: number, high: number): number {
  return low * (high / low) ** random()
}

let noisePool: Float32Array | undefined

/** Gaussian noise, cut from a pool, since drawing each sample would take most of the training time. */
export function whiteNoise(length: number, random: Random): Float32Array {
  const draw = seededRandom(1)
  noisePool ??= new Float32Array(2 ** 21).map(() => drawNormal(draw))
  return looped(noisePool, length, random)
}

/** `length` samples from a random place on, starting again at the end. */
export function looped(samples: Float32Array, length: number, random: Random): Float32Array {
  const output = new Float32Array(length)
  for (let at = 0, from = Math.floor(random() * samples.length); at < length; at += samples.length - from, from = 0) {
    output.set(samples.subarray(from, from + length - at), at)
  }
  return output
}

export function powerOf(samples: Float32Array): number {
  let energy = 1e-30
  for (let i = 0; i < samples.length; i++) energy += samples[i] * samples[i]
  return energy / Math.max(1, samples.length)
}

/** Adds `other`, scaled to the given mean power, in place and as far as both reach. */
export function mixInto(samples: Float32Array, other: Float32Array, power: number, start = 0): void {
  const gain = Math.sqrt(power / powerOf(other))
  for (let i = 0; i < other.length && start + i < samples.length; i++) samples[start + i] += gain * other[i]
}

/** A first-order filter with a pole, or else a zero, at `root`. */
export function tilted(samples: Float32Array, root: number, asPole: boolean): Float32Array {
  const output = samples.slice()
  for (let i = 1; i < output.length; i++) output[i] += asPole ? root * output[i - 1] : -root * samples[i - 1]
  return output
}

export function resonated(samples: Float32Array, hertz: number, bandwidthHz: number): Float32Array {
  const radius = Math.exp((-Math.PI * bandwidthHz) / RATE)
  const feedback = 2 * radius * Math.cos((2 * Math.PI * hertz) / RATE)
  const output = samples.slice()
  // The constant keeps a dying ring out of the slow denormal numbers.
  for (let i = 2; i < output.length; i++)
    output[i] += feedback * output[i - 1] - radius * radius * output[i - 2] + 1e-20
  return output
}

/** A peak or dip of `gainDb`, as a microphone or a wall near it gives. It shifts the phases as they do. */
export function equalised(samples: Float32Array, hertz: number, quality: number, gainDb: number): Float32Array {
  const radians = (2 * Math.PI * hertz) / RATE
  const [root, width, turn] = [10 ** (gainDb / 40), Math.sin(radians) / (2 * quality), -2 * Math.cos(radians)]
  const [above, below] = [width * root, width / root]
  const output = samples.slice()
  for (let i = 2; i < output.length; i++) {
    const fed = (1 + above) * samples[i] + turn * samples[i - 1] + (1 - above) * samples[i - 2]
    output[i] = (fed - turn * output[i - 1] - (1 - below) * output[i - 2] + 1e-20) / (1 + below)
  }
  return output
}

/** Rises from 0 to 1 over the first eighth of the way from 0 to 1, and falls over the last. */
export function plateau(share: number): number {
  return Math.max(0, Math.min(1, 8 * share, 8 * (1 - share)))
}

/** A synthetic room: a few early reflections and a dense tail, which die away by 60 dB in `decaySeconds`. */
export async function reverberant(
  samples: Float32Array,
  decaySeconds: number,
  directDb: number,
  random: Random,
): Promise<Float32Array> {
  const size = 2 ** Math.ceil(Math.log2(samples.length + decaySeconds * RATE))
  const [sound, response] = [new Float32Array(size), new Float32Array(size)]
  const tail = tilted(whiteNoise(Math.floor(decaySeconds * RATE), random), between(random, 0, 0.6), true)
  for (let echo = Math.floor(12 * random()); echo > 0; echo--) tail[Math.floor(0.04 * RATE * random())] *= 12
  tail.fill(0, 0, between(random, 0.001, 0.012) * RATE)
  for (let i = 0; i < tail.length; i++) tail[i] *= Math.exp((-3 * Math.LN10 * i) / tail.length)
  mixInto(response, tail, 10 ** (-directDb / 10) / tail.length)
  response[0] = 1
  sound.set(samples)
  const fft = await createRealFft(size)
  fft.forward(sound)
  fft.forward(response)
  sound.fill(0, 0, 2)
  for (let at = 2; at < size; at += 2) {
    const real = sound[at] * response[at] - sound[at + 1] * response[at + 1]
    sound[at + 1] = (sound[at] * response[at + 1] + sound[at + 1] * response[at]) / size
    sound[at] = real / size
  }
  fft.backward(sound)
  fft.dispose()
  return sound.slice(0, samples.length)
}

/** Adds Gaussian noise: white when `pole` is 0, and more like rumble as it nears 1. */
export function withNoise(samples: Float32Array, snrDb: number, pole: number, random: Random): Float32Array {
  const output = samples.slice()
  const noise = samples.map(() => drawNormal(random))
  mixInto(output, tilted(noise, pole, true), powerOf(samples) * 10 ** (-snrDb / 10))
  return output
}
