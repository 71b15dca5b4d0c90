import * as fc from 'fast-check'
import { drawNormal, seededRandom, type Random } from '../../numerics/random.ts'
import type { ClassModel, Unit } from '../inventory.ts'

interface Chances {
  useFirst: number
  useLast: number
  /** The self-loop of each state. */
  stay: number[]
}

export function modelOf(
  meansCents: number[],
  deviations = [30, 30, 30],
  { useFirst, useLast, stay }: Chances = { useFirst: 0.8, useLast: 0.7, stay: [0.8, 0.9, 0.75] },
): ClassModel {
  return {
    meansCents,
    variances: deviations.map((deviation) => deviation ** 2),
    transitions: [
      [0, useFirst, 1 - useFirst, 0, 0],
      [0, stay[0], 1 - stay[0], 0, 0],
      [0, 0, stay[1], (1 - stay[1]) * useLast, (1 - stay[1]) * (1 - useLast)],
      [0, 0, 0, stay[2], 1 - stay[2]],
      [0, 0, 0, 0, 0],
    ],
  }
}

/** Runs the model as a generator. */
export function drawContour(model: ClassModel, random: Random): { cents: Float32Array; states: number[] } {
  const states: number[] = []
  for (let row = 0; ; states.push(row - 1)) {
    let remaining = random()
    row = model.transitions[row].findIndex((probability) => (remaining -= probability) < 0)
    if (row === 4) break
  }
  const draw = (state: number): number =>
    model.meansCents[state] + Math.sqrt(model.variances[state]) * drawNormal(random)
  return { cents: Float32Array.from(states, draw), states }
}

/** Synthetic syllables: noisy parabolas of 3 to `longest` frames, from two speakers an octave apart. */
export function glides(count: number, seed: number, longest = 40): Unit[] {
  const random = seededRandom(seed)
  return Array.from({ length: count }, (_, unit) => {
    const [height, slope, bend] = [300, 250, 200].map((spread) => spread * drawNormal(random))
    const length = 3 + Math.floor(random() * (longest - 2))
    const cents = Float32Array.from({ length }, (_, frame) => {
      const time = frame / length - 0.5
      return height + slope * time + bend * time ** 2 + 5 * drawNormal(random)
    })
    return { cents, offsetCents: 1200 * (unit % 2) }
  })
}

const triple = (value: fc.Arbitrary<number>) => fc.array(value, { minLength: 3, maxLength: 3 })
const percent = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 100)

/** Outer states are sometimes compulsory and sometimes impossible. */
export const anyModel = fc
  .tuple(
    triple(fc.integer({ min: -600, max: 600 })),
    triple(fc.integer({ min: 10, max: 400 })),
    fc.record({ useFirst: percent(0, 100), useLast: percent(0, 100), stay: triple(percent(1, 99)) }),
  )
  .map(([means, deviations, chances]) => modelOf(means, deviations, chances))

export const anyContour = (maxLength: number) =>
  fc
    .array(fc.integer({ min: -800, max: 800 }), { minLength: 3, maxLength, size: 'max' })
    .map((values) => Float32Array.from(values))

/** Synthetic tones in turn: high level, rising, low dipping and falling, with noise in height and length. */
export function tones(count: number, seed: number): Unit[] {
  const random = seededRandom(seed)
  const shapes: ((time: number) => number)[] = [
    () => 700,
    (time) => -100 + 900 * time,
    (time) => -500 + 1200 * (time - 0.5) ** 2,
    (time) => 900 - 1200 * time,
  ]
  return Array.from({ length: count }, (_, unit) => {
    const height = 30 * drawNormal(random)
    const length = 15 + Math.floor(random() * 25)
    const valueAt = (frame: number): number => height + shapes[unit % 4](frame / (length - 1)) + 10 * drawNormal(random)
    return { cents: Float32Array.from({ length }, (_, frame) => valueAt(frame)), offsetCents: 0 }
  })
}
