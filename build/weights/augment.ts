import type { ReferenceRecording } from '../../bench/f0-reference.ts'
import { resampled } from '../../core/audio/resample.ts'
import { signalOf } from '../../core/audio/signal.ts'
import { highPassed } from '../../core/audio/high-pass.ts'
import { drawNormal, type Random } from '../../core/methods/numerics/random.ts'

const RATE = 8000

export type Sound = Pick<ReferenceRecording, 'samples' | 'sampleRate'>

/** The recording as another voice might have given it through another room and microphone, `speed` times as fast. */
export async function augment(
  recording: Sound,
  [downOctaves, upOctaves]: [number, number],
  random: Random,
): Promise<Sound & { speed: number }> {
  const between = (low: number, high: number): number => low + (high - low) * random()
  // Playing faster raises F0 and the formants together. Rates in round figures keep the resampler's filters few.
  const playedRate = 1000 * Math.round((recording.sampleRate * 2 ** between(-downOctaves, upOctaves)) / 1000)
  const speed = playedRate / recording.sampleRate
  const played = resampled(signalOf(recording.samples, playedRate), RATE)
  const channel = random() < 0.4 ? highPassed(played, 60 * 2 ** between(0, 2.5)) : played
  let samples = await channel.read(0, channel.samples)
  samples = tilted(samples, between(-0.7, 0.9), random() < 0.5)
  if (random() < 0.4) samples = reverberant(samples, between(0.1, 0.5), between(8, 25), random)
  if (random() < 0.6) samples = withNoise(samples, between(3, 40), random() < 0.4 ? 0 : between(0.5, 0.99), random)
  if (random() < 0.15) samples = withHum(samples, between(25, 45), random() < 0.5 ? 50 : 60, random)
  const gain = 10 ** (between(-30, 0) / 20)
  return {
    samples: samples.map((sample) => gain * sample),
    sampleRate: RATE,
    speed,
  }
}

/** Synthetic noise of any colour, steady or in bursts. With no speech to compare it to, it is the loudest sound there. */
export function voicelessRecording(random: Random): ReferenceRecording {
  const seconds = 2
  const pole = random() < 0.5 ? 2 * random() - 1 : 1 - 0.2 * random()
  const burstsPerSecond = random() < 0.5 ? 0 : 1 + 4 * random()
  const envelope = (i: number): number => 0.01 + Math.cos((Math.PI * burstsPerSecond * i) / RATE) ** 8
  const white = new Float32Array(seconds * RATE).map((_, i) => 0.01 * envelope(i) * drawNormal(random))
  return {
    samples: tilted(white, 0.99 * pole, true),
    sampleRate: RATE,
    reference: Array.from({ length: 100 * seconds }, (_, i) => [i / 100, 0]),
  }
}

/**
 * The recording with a stretch turned down, and followed by a synthetic breath. Creak is mostly weak, so without
 * these the network would take any long weak sound for it.
 */
export function withWeakSounds({ samples, sampleRate }: Sound, random: Random): Sound {
  const between = (low: number, high: number): number => low + (high - low) * random()
  const plateau = (share: number): number => Math.max(0, Math.min(1, 8 * share, 8 * (1 - share)))
  const breathSamples = Math.round(between(0.3, 0.7) * sampleRate)
  const output = new Float32Array(samples.length + breathSamples)
  output.set(samples)

  const span = Math.min(between(0.4, 1), samples.length / sampleRate / 3) * sampleRate
  const [start, depthDb] = [Math.floor(random() * (samples.length - span)), between(8, 22)]
  for (let i = 0; i < span; i++) output[start + i] *= 10 ** ((-depthDb * plateau(i / span)) / 20)

  const radius = 1 - (Math.PI * between(150, 900)) / sampleRate
  const feedback = 2 * radius * Math.cos((2 * Math.PI * between(100, 2000)) / sampleRate)
  const breath = new Float32Array(breathSamples)
  for (let i = 2; i < breathSamples; i++) {
    breath[i] = plateau(i / breathSamples) * drawNormal(random) + feedback * breath[i - 1] - radius ** 2 * breath[i - 2]
  }
  const powerRatio = energyOf(samples) / samples.length / (energyOf(breath) / breathSamples)
  const gain = Math.sqrt(powerRatio) * 10 ** (-between(10, 30) / 20)
  output.set(
    breath.map((sample) => gain * sample),
    samples.length,
  )
  return { samples: output, sampleRate }
}

function energyOf(samples: Float32Array): number {
  return samples.reduce((sum, sample) => sum + sample * sample, 0)
}

function mixed(samples: Float32Array, other: Float32Array, belowDb: number): Float32Array {
  const gain = Math.sqrt(energyOf(samples) / energyOf(other)) * 10 ** (-belowDb / 20)
  return samples.map((sample, i) => sample + gain * other[i])
}

/** A first-order filter with a pole, or else a zero, at `root`. */
function tilted(samples: Float32Array, root: number, asPole: boolean): Float32Array {
  const output = samples.slice()
  for (let i = 1; i < output.length; i++) output[i] += asPole ? root * output[i - 1] : -root * samples[i - 1]
  return output
}

/** Adds Gaussian noise: white when `pole` is 0, and more like rumble as it nears 1. */
export function withNoise(samples: Float32Array, snrDb: number, pole: number, random: Random): Float32Array {
  return mixed(
    samples,
    tilted(
      samples.map(() => drawNormal(random)),
      pole,
      true,
    ),
    snrDb,
  )
}

/** A synthetic room: sparse reflections that die away by 60 dB in `decaySeconds`. */
function reverberant(samples: Float32Array, decaySeconds: number, directDb: number, random: Random): Float32Array {
  const echoes = new Float32Array(samples.length)
  for (let reflection = 0; reflection < 60; reflection++) {
    const seconds = 0.002 + 0.6 * decaySeconds * random()
    const delay = Math.round(seconds * RATE)
    const gain = drawNormal(random) * 10 ** ((-3 * seconds) / decaySeconds)
    for (let i = delay; i < samples.length; i++) echoes[i] += gain * samples[i - delay]
  }
  return mixed(samples, echoes, directDb)
}

function withHum(samples: Float32Array, belowDb: number, mainsHz: number, random: Random): Float32Array {
  const hum = new Float32Array(samples.length)
  for (let harmonic = 1; harmonic <= 4; harmonic++) {
    const amplitude = random() ** 2
    for (let i = 0; i < hum.length; i++) hum[i] += amplitude * Math.sin((2 * Math.PI * harmonic * mainsHz * i) / RATE)
  }
  return mixed(samples, hum, belowDb)
}
