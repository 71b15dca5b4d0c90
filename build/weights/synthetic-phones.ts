/** Synthetic syllables, whose classes are known by construction. The corpora have little creak and few voiced fricatives. */
import { drawNormal, type Random } from '../../core/methods/numerics/random.ts'
import { FRAME_CLASSES, STEP_SECONDS, type FrameClass } from '../../core/methods/pitch/track.ts'
import type { Label } from './frame-labels.ts'
import { harmonicTone, swaying } from './interference.ts'
import { between, betweenRatios, mixInto, RATE, resonated, tilted, whiteNoise } from './sound-effects.ts'
import { vowel } from './synthetic-recordings.ts'

const SYLLABLES = 6
const FRAME_SAMPLES = Math.round(RATE * STEP_SECONDS)
/** Real sounds pass into each other in ways that these do not, so their edges teach nothing. */
const EDGE_FRAMES = 4
const VOWEL_POWER = 2e-3

const CONSONANTS: FrameClass[] = ['mixed', 'mixed', 'unvoiced', 'silence', 'irregular']
/** The nearest and furthest that each lies below a vowel. */
const BELOW_DB: Record<FrameClass, [number, number]> = {
  voiced: [0, 5],
  mixed: [5, 16],
  unvoiced: [8, 24],
  irregular: [6, 20],
  silence: [70, 70],
}

function frication(length: number, random: Random): Float32Array {
  return resonated(whiteNoise(length, random), betweenRatios(random, 2500, 6500), between(random, 500, 2000))
}

/** Glottal pulses at uneven intervals, each ringing in three formants. */
function creak(length: number, random: Random): Float32Array {
  let sound: Float32Array = new Float32Array(length)
  const [gap, jitter] = [betweenRatios(random, 0.011, 0.028) * RATE, between(random, 0.2, 0.45)]
  for (let at = 2; at < length; at += Math.round(gap * between(random, 1 - jitter, 1 + jitter))) {
    sound[at] = Math.exp(0.3 * drawNormal(random))
  }
  for (const hertz of [between(random, 350, 800), between(random, 1000, 2100), between(random, 2300, 3000)]) {
    sound = resonated(sound, hertz, between(random, 70, 220))
  }
  return tilted(sound, between(random, 0, 0.8), true)
}

function phone(name: FrameClass, length: number, hertz: number, random: Random): Float32Array {
  if (name === 'irregular') return creak(length, random)
  if (name === 'unvoiced' || name === 'silence') return frication(length, random)
  const hertzAt = swaying(hertz, between(random, 0.01, 0.1), between(random, 0.5, 3), random)
  if (name === 'voiced') return vowel(length, hertzAt, random)
  const slope = between(random, 1.2, 3)
  const voice = harmonicTone(
    length,
    hertzAt,
    Math.ceil(betweenRatios(random, 300, 1200) / hertz),
    (k) => k ** -slope,
    random,
  )
  const sound = new Float32Array(length)
  mixInto(sound, voice, 1)
  mixInto(sound, frication(length, random), betweenRatios(random, 0.02, 0.7))
  return sound
}

/** Vowels with other sounds between them, and a label for each frame. */
export function syntheticSyllables(random: Random): { samples: Float32Array; sampleRate: number; labels: Label[] } {
  const hertz = random() < 0.75 ? betweenRatios(random, 85, 280) : betweenRatios(random, 280, 900)
  const phones = Array.from({ length: SYLLABLES }, (): FrameClass[] => [
    'voiced',
    CONSONANTS[Math.floor(random() * CONSONANTS.length)],
  ])
    .flat()
    .map((name) => ({ name, frames: Math.round(betweenRatios(random, 18, 70)) }))
  const samples = new Float32Array(FRAME_SAMPLES * phones.reduce((sum, { frames }) => sum + frames, 0))
  const labels: Label[] = []
  for (const { name, frames } of phones) {
    const sound = phone(name, frames * FRAME_SAMPLES, hertz * betweenRatios(random, 0.87, 1.15), random)
    mixInto(
      samples,
      sound,
      VOWEL_POWER * 10 ** (-between(random, ...BELOW_DB[name]) / 10),
      labels.length * FRAME_SAMPLES,
    )
    const [first, label] = [labels.length, [name]]
    labels.push(...new Array<Label>(frames).fill(FRAME_CLASSES))
    labels.fill(label, first + EDGE_FRAMES, first + frames - EDGE_FRAMES)
  }
  return { samples, sampleRate: RATE, labels }
}
