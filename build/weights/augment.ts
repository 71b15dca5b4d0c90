import type { ReferenceRecording } from '../../bench/f0-reference.ts'
import { highPassed } from '../../core/audio/high-pass.ts'
import { resampled } from '../../core/audio/resample.ts'
import { signalOf, type Signal } from '../../core/audio/signal.ts'
import type { Random } from '../../core/methods/numerics/random.ts'
import { breath, clicks, colouredNoise, fan, hum, music, rumble } from './interference.ts'
import {
  between,
  betweenRatios,
  equalised,
  looped,
  mixInto,
  plateau,
  powerOf,
  RATE,
  reverberant,
  tilted,
} from './sound-effects.ts'

export type Sound = Pick<ReferenceRecording, 'samples' | 'sampleRate'>

/** How often each is drawn for a training copy. They are drawn independently. */
const CHANCES = {
  soft: 0.2,
  room: 0.3,
  noise: 0.3,
  hum: 0.17,
  fan: 0.08,
  rumble: 0.2,
  music: 0.08,
  talkers: 0.3,
  telephone: 0.1,
}
export type Condition = keyof typeof CHANCES
export const CONDITIONS = Object.keys(CHANCES) as Condition[]

export function drawConditions(random: Random): Condition[] {
  return CONDITIONS.filter((condition) => random() < CHANCES[condition])
}

const samplesOf = (signal: Signal): Promise<Float32Array> => signal.read(0, signal.samples)

/** Playing faster raises F0 and the formants together. */
export async function played({ samples, sampleRate }: Sound, octaves: number): Promise<Sound & { speed: number }> {
  // Rates in round figures keep the resampler's filters few.
  const playedRate = 1000 * Math.round((sampleRate * 2 ** octaves) / 1000)
  const sound = await samplesOf(resampled(signalOf(samples, playedRate), RATE))
  return { samples: sound, sampleRate: RATE, speed: playedRate / sampleRate }
}

/** The speech between two pauses, which may hold a breath or clicks, over the faint noise of a good recording. */
export function withPauses(speech: Float32Array, leadSeconds: number, random: Random): Float32Array {
  const lead = Math.round(leadSeconds * RATE)
  const end = lead + speech.length
  const output = new Float32Array(end + (random() < 0.3 ? 0 : Math.round(betweenRatios(random, 0.3, 2) * RATE)))
  const below = (low: number, high: number): number => powerOf(speech) * 10 ** (-between(random, low, high) / 10)
  output.set(speech, lead)
  for (const [from, to] of [
    [0, lead],
    [end, output.length],
  ]) {
    const pause = output.subarray(from, to)
    const anywhere = (): number => Math.floor(random() * pause.length * 0.7)
    if (random() < 0.4) mixInto(pause, breath(random), below(10, 35), anywhere())
    if (random() < 0.5) mixInto(pause, clicks(random), below(15, 45), anywhere())
  }
  if (random() < 0.8) mixInto(output, colouredNoise(output.length, random), below(35, 60))
  return output
}

/** Turns a stretch down, as often as not the ending, so that the network does not take all weak voice for a stranger's. */
function soften(samples: Float32Array, [first, end]: [number, number], random: Random): void {
  const span = Math.min(between(random, 0.4, 1.2) * RATE, (end - first) / 2.5)
  const start = Math.floor(random() < 0.5 ? end - 0.9 * span : between(random, first, end - span))
  const depthDb = between(random, 5, 18)
  for (let i = 0; i < span && start + i < samples.length; i++) {
    samples[start + i] *= Math.exp((-Math.LN10 * depthDb * plateau(i / span)) / 20)
  }
}

/** Mostly one other voice, near or across the room; sometimes a crowd. */
async function talkers(length: number, others: Sound[], random: Random): Promise<Float32Array> {
  const crowd = new Float32Array(length)
  for (let left = random() < 0.7 ? 1 : between(random, 2, 6); left >= 1; left--) {
    const { samples, sampleRate } = others[Math.floor(random() * others.length)]
    const excerpt = looped(samples, Math.min(samples.length, 2 * length), random)
    const voice = await played({ samples: excerpt, sampleRate }, random() < 0.4 ? 0 : between(random, -0.8, 0.8))
    mixInto(crowd, looped(voice.samples, length, random), 1)
  }
  if (random() < 0.5) return crowd
  const muffled = tilted(crowd, between(random, 0, 0.9), true)
  return reverberant(muffled, between(random, 0.2, 0.8), between(random, -6, 10), random)
}

/** A band of about 300 to 3,400 Hz, with the noise of coarse logarithmic steps. */
async function telephoned(samples: Float32Array, random: Random): Promise<Float32Array> {
  const cutoffHz = between(random, 200, 330)
  const narrow = resampled(signalOf(samples, RATE), 8000)
  const line = await samplesOf(highPassed(highPassed(narrow, cutoffHz), cutoffHz))
  const coarseness = betweenRatios(random, 0.02, 0.3)
  for (let i = 0; i < line.length; i++) line[i] *= 1 + coarseness * (random() - 0.5)
  return line
}

/**
 * The sound as it would have been recorded under the conditions.
 * @param speech the samples, as `[first, pastLast]`, that hold the speaker, whose power sets the other levels
 * @param others where other talkers are taken from
 */
export async function degraded(
  clean: Float32Array,
  speech: [number, number],
  conditions: Condition[],
  others: Sound[],
  random: Random,
): Promise<Sound> {
  const has = (condition: Condition): boolean => conditions.includes(condition)
  let samples = tilted(clean, between(random, -0.6, 0.85), random() < 0.5)
  for (let peaks = Math.floor(4 * random()); peaks > 0; peaks--) {
    samples = equalised(samples, betweenRatios(random, 70, 3000), between(random, 0.5, 2), between(random, -10, 10))
  }
  if (random() < 0.3) samples = await samplesOf(highPassed(signalOf(samples, RATE), betweenRatios(random, 60, 250)))
  if (has('soft')) soften(samples, speech, random)
  if (has('room')) samples = await reverberant(samples, between(random, 0.15, 0.8), between(random, 0, 18), random)
  const { length } = samples
  const power = powerOf(samples.subarray(...speech))
  const add = (sound: Float32Array, nearestDb: number, furthestDb: number): void =>
    mixInto(samples, sound, power * 10 ** (-between(random, nearestDb, furthestDb) / 10))
  if (has('noise')) add(colouredNoise(length, random), 3, 35)
  if (has('hum')) add(hum(length, random), 10, 38)
  if (has('fan')) add(fan(length, random), 10, 30)
  if (has('rumble')) add(rumble(length, random), 8, 35)
  if (has('music')) add(music(length, random), 14, 32)
  if (has('talkers')) add(await talkers(length, others, random), 15, 32)
  if (has('telephone')) return { samples: await telephoned(samples, random), sampleRate: 8000 }
  const sampleRate = random() < 0.8 ? RATE : random() < 0.6 ? 8000 : 11000
  return { samples: await samplesOf(resampled(signalOf(samples, RATE), sampleRate)), sampleRate }
}
