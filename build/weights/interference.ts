/** Synthetic sounds that are not the speaker. Their levels are arbitrary. */
import { drawNormal, type Random } from '../../core/methods/numerics/random.ts'
import {
  between,
  betweenRatios,
  mixInto,
  plateau,
  powerOf,
  RATE,
  resonated,
  tilted,
  whiteNoise,
} from './sound-effects.ts'

const CYCLE_SAMPLES = 1024
const SINE = new Float32Array(CYCLE_SAMPLES).map((_, i) => Math.sin((2 * Math.PI * i) / CYCLE_SAMPLES))
/** The pitch of a tone is renewed after this many samples. */
const GLIDE_SAMPLES = 16

/** A periodic sound whose harmonic k has the amplitude `amplitudeOf(k)` and a random phase. */
export function harmonicTone(
  length: number,
  hertzAt: (seconds: number) => number,
  harmonics: number,
  amplitudeOf: (harmonic: number) => number,
  random: Random,
): Float32Array {
  const cycle = new Float32Array(CYCLE_SAMPLES + 1)
  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    const [amplitude, shift] = [amplitudeOf(harmonic), Math.floor(random() * CYCLE_SAMPLES)]
    for (let i = 0; i < cycle.length; i++) cycle[i] += amplitude * SINE[(harmonic * i + shift) % CYCLE_SAMPLES]
  }
  const tone = new Float32Array(length)
  for (let i = 0, place = 0, step = 0; i < length; i++) {
    if (i % GLIDE_SAMPLES === 0) step = (CYCLE_SAMPLES * hertzAt(i / RATE)) / RATE
    const whole = place | 0
    tone[i] = cycle[whole] + (place - whole) * (cycle[whole + 1] - cycle[whole])
    place += step
    if (place >= CYCLE_SAMPLES) place -= CYCLE_SAMPLES
  }
  return tone
}

/** A pitch that sways about `hertz` by up to `share` of it. */
export function swaying(hertz: number, share: number, swaysPerSecond: number, random: Random) {
  const [first, second] = [7 * random(), 7 * random()]
  return (seconds: number): number => {
    const angle = 2 * Math.PI * swaysPerSecond * seconds
    return hertz * (1 + share * (0.7 * Math.sin(angle + first) + 0.3 * Math.sin(0.37 * angle + second)))
  }
}

function machineTone(length: number, hertz: number, swayShare: number, random: Random): Float32Array {
  const harmonics = Math.max(1, Math.floor(betweenRatios(random, 150, 6000) / hertz))
  const [slope, evenGain, unevenness] = [between(random, 0, 1.6), random() < 0.3 ? 0.15 : 1, random()]
  const amplitudeOf = (k: number): number =>
    k ** -slope * (k % 2 ? 1 : evenGain) * Math.exp(unevenness * drawNormal(random))
  const hertzAt = swaying(hertz, swayShare, betweenRatios(random, 0.1, 2), random)
  return harmonicTone(length, hertzAt, harmonics, amplitudeOf, random)
}

/** Mains hum and buzz, or a motor or whistle at any pitch. */
export function hum(length: number, random: Random): Float32Array {
  const isMains = random() < 0.5
  const hertz = isMains ? [50, 60, 100, 120][Math.floor(4 * random())] : betweenRatios(random, 45, 1000)
  return machineTone(length, hertz, betweenRatios(random, 1e-5, isMains ? 1e-3 : 5e-3), random)
}

export function colouredNoise(length: number, random: Random): Float32Array {
  return tilted(whiteNoise(length, random), random() < 0.3 ? 0 : 1 - betweenRatios(random, 0.005, 0.5), true)
}

/** Rushing air, a resonance of the housing, and the blades' unsteady tone. */
export function fan(length: number, random: Random): Float32Array {
  const sound = colouredNoise(length, random)
  const power = powerOf(sound)
  const housing = resonated(whiteNoise(length, random), betweenRatios(random, 70, 700), betweenRatios(random, 4, 80))
  mixInto(sound, housing, power * betweenRatios(random, 0.1, 8))
  const blades = machineTone(length, betweenRatios(random, 40, 400), betweenRatios(random, 1e-3, 0.02), random)
  mixInto(sound, blades, power * betweenRatios(random, 0.1, 8))
  return sound
}

/** One to three lines of struck or held notes, on the tempered scale. */
export function music(length: number, random: Random): Float32Array {
  const sound = new Float32Array(length)
  for (let line = Math.floor(3 * random()); line >= 0; line--) {
    const [lowestHz, beat] = [betweenRatios(random, 55, 400), betweenRatios(random, 0.15, 0.8) * RATE]
    const [slope, fading, vibrato] = [between(random, 0.7, 2.5), 5 * random() ** 2, random() < 0.3 ? 0.01 : 0]
    for (let start = 0, span: number; start < length; start += span) {
      span = Math.round(beat * (1 + Math.floor(2 * random())))
      const hertz = lowestHz * 2 ** (Math.floor(13 * random()) / 12)
      const harmonics = Math.min(16, Math.floor(6000 / hertz))
      const note = harmonicTone(span, swaying(hertz, vibrato, 5.5, random), harmonics, (k) => k ** -slope, random)
      for (let i = 0, gain = 1, decay = Math.exp(-fading / RATE); i < span; i++, gain *= decay) {
        note[i] *= gain * Math.min(1, i / 150, (span - i) / 400)
      }
      mixInto(sound, note, betweenRatios(random, 0.3, 1), start)
    }
  }
  return sound
}

export function breath(random: Random): Float32Array {
  const noise = whiteNoise(Math.round(between(random, 0.2, 0.7) * RATE), random)
  for (let i = 0; i < noise.length; i++) noise[i] *= plateau(i / noise.length)
  return resonated(noise, between(random, 100, 2000), between(random, 150, 900))
}

/** Lips, keys or a chair: one click, or a few in quick succession. */
export function clicks(random: Random): Float32Array {
  const sound = new Float32Array(0.3 * RATE)
  const gap = betweenRatios(random, 0.01, 0.15) * RATE
  for (let at = 2, left = betweenRatios(random, 1, 8); at < sound.length && left >= 1; left--) {
    sound[at] = drawNormal(random)
    at += Math.ceil(gap * between(random, 0.2, 1.8))
  }
  const hertz = betweenRatios(random, 80, 5000)
  return resonated(sound, hertz, hertz * betweenRatios(random, 0.1, 1))
}

/** Breath on the microphone, steps or traffic: low noise that comes and goes. */
export function rumble(length: number, random: Random): Float32Array {
  const hertz = betweenRatios(random, 15, 110)
  const sound = resonated(whiteNoise(length, random), hertz, hertz * between(random, 0.3, 1.5))
  const swell = swaying(1, 1, betweenRatios(random, 0.4, 5), random)
  for (let i = 0, gain = 0; i < length; i++) {
    if (i % GLIDE_SAMPLES === 0) gain = swell(i / RATE) ** 3
    sound[i] *= gain
  }
  return sound
}
