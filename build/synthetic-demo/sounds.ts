/** Acoustic targets for a man's voice. */

export type Formants = [f1Hz: number, f2Hz: number, f3Hz: number]

export interface Sound {
  seconds: number
  /** Absent where the sound takes the shape of its vowel. */
  formants?: Formants
  /** How far, from 0 to 1, the formants yield to those of the next vowel. */
  yielding?: number
  /** Amplitudes of the three sources, a vowel's voicing being 1. */
  voicing?: number
  aspiration?: number
  frication?: { amplitude: number; centreHz: number; bandwidthHz: number }
  /** The mouth is shut, so that the upper formants are damped. */
  murmur?: true
  /** The release of a stop, whose frication dies away. */
  burst?: true
}

const vowel = (...formants: Formants): Sound => ({ seconds: 0.085, formants, voicing: 1 })
const noise = (amplitude: number, centreHz: number, bandwidthHz: number): Sound['frication'] => ({
  amplitude,
  centreHz,
  bandwidthHz,
})
const HISS = noise(0.3, 6000, 1800)
const HUSH = noise(0.4, 3600, 1600)

/** By segment label. A stop is its release; the closure is a segment of its own. */
export const SOUNDS: Record<string, Sound> = {
  a: vowel(740, 1220, 2600),
  i: vowel(290, 2250, 3000),
  u: vowel(330, 1350, 2350),
  e: vowel(470, 1900, 2550),
  o: vowel(470, 820, 2600),
  I: { seconds: 0.04, formants: [300, 2100, 2900], frication: HUSH },
  U: { seconds: 0.045, formants: [330, 1500, 2500], frication: HISS },
  N: { seconds: 0.1, formants: [260, 1300, 2400], voicing: 0.55, murmur: true },
  m: { seconds: 0.06, formants: [260, 900, 2200], yielding: 0.15, voicing: 0.55, murmur: true },
  n: { seconds: 0.055, formants: [260, 1600, 2650], yielding: 0.15, voicing: 0.55, murmur: true },
  nj: { seconds: 0.06, formants: [260, 2100, 2900], voicing: 0.55, murmur: true },
  y: { seconds: 0.06, formants: [280, 2150, 2950], voicing: 0.8 },
  w: { seconds: 0.055, formants: [330, 750, 2300], voicing: 0.7 },
  r: { seconds: 0.026, formants: [310, 1500, 2400], yielding: 0.25, voicing: 0.3 },
  h: { seconds: 0.06, aspiration: 0.5 },
  F: { seconds: 0.07, formants: [330, 1150, 2250], aspiration: 0.25, frication: noise(0.06, 1800, 3500) },
  s: { seconds: 0.085, formants: [320, 1500, 2650], yielding: 0.15, frication: HISS },
  sj: { seconds: 0.075, formants: [300, 2050, 2850], frication: HUSH },
  z: { seconds: 0.06, formants: [270, 1500, 2600], voicing: 0.4, frication: noise(0.1, 5800, 1800) },
  t: {
    burst: true,
    seconds: 0.022,
    formants: [350, 1700, 2650],
    yielding: 0.2,
    aspiration: 0.3,
    frication: noise(0.3, 4300, 2500),
  },
  d: {
    burst: true,
    seconds: 0.012,
    formants: [280, 1700, 2650],
    yielding: 0.15,
    voicing: 0.5,
    frication: noise(0.2, 4000, 2500),
  },
  k: {
    burst: true,
    seconds: 0.036,
    formants: [330, 1350, 2200],
    yielding: 0.5,
    aspiration: 0.35,
    frication: noise(0.3, 1200, 400),
  },
  kj: { burst: true, seconds: 0.045, formants: [280, 2350, 3000], aspiration: 0.2, frication: noise(0.35, 3100, 700) },
  ky: { burst: true, seconds: 0.055, formants: [280, 2250, 2900], aspiration: 0.2, frication: noise(0.35, 2900, 700) },
  g: {
    burst: true,
    seconds: 0.016,
    formants: [280, 1850, 2250],
    yielding: 0.2,
    voicing: 0.5,
    frication: noise(0.2, 1900, 500),
  },
}

/** The closure before `release`, or undefined if that is no stop. */
export function closureBefore(release: string): Sound | undefined {
  const { formants, yielding, voicing, burst } = SOUNDS[release]
  if (!burst) return undefined
  const shape = { formants, yielding }
  return voicing ? { ...shape, seconds: 0.035, voicing: 0.25, murmur: true } : { ...shape, seconds: 0.05 }
}
