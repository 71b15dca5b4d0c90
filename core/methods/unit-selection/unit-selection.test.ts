import { expect, it } from 'vitest'
import { concatenate, marginOf } from './concatenate.ts'
import { labelCost } from './costs.ts'
import { meanOffset, unlikeness, voicedPart } from './like-contours.ts'
import { candidatesOf, cheapestPath } from './search.ts'
import { unitsOf } from './units.ts'

const items = (texts, seconds = 0.1) =>
  texts.flatMap((text, at) => (text ? { start: at * seconds, end: (at + 1) * seconds, text } : []))
const sourceOf = (hzAt, frames = 200) => ({
  f0Hz: Float32Array.from({ length: frames }, (_, frame) => hzAt(frame)),
  voiced: new Uint8Array(frames).fill(1),
})
const level = (hz) => sourceOf(() => hz)

it('gives each unit its neighbouring phones, and none across a pause', () => {
  const phones = items(['k', 'a', 't', 'o', '', '', 'm', 'i'])
  const units = unitsOf(level(100), items(['ka', 'to', '', 'mi'], 0.2), phones)
  expect(units.map(({ before, after }) => `${before}_${after}`)).toEqual(['_t', 'a_', '_'])
  expect(units.map(({ next }) => next?.label)).toEqual(['to', undefined, undefined])
})

it('finds the path that enumeration finds', () => {
  const noise = (seed) => Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1
  for (let run = 0; run < 20; run++) {
    const lattice = [3, 1, 4, 2, 3].map((size, slot) =>
      Array.from({ length: size }, (_, at) => ({ unit: 10 * slot + at, cost: noise(run + 10 * slot + at / 7) })),
    )
    const join = (first, second) => 2 * noise(run + first * 101 + second)
    const paths = lattice.reduce((all, slot) => all.flatMap((path) => slot.map((it) => [...path, it])), [[]])
    const total = (path) => path.reduce((sum, it, at) => sum + it.cost + (at ? join(path[at - 1].unit, it.unit) : 0), 0)
    const [best] = paths.sort((a, b) => total(a) - total(b))
    expect(cheapestPath(lattice, join)).toEqual(best.map(({ unit }) => unit))
  }
})

it('ranks candidates by the target contour, and keeps the sequel of one whatever it costs', () => {
  const wanted = unitsOf(level(100), items(['a', 'b']))
  const others = Array.from({ length: 30 }, (_, at) => unitsOf(level(100 + 5 * at), items(['a', 'b'])))
  const slots = wanted.map((unit, slot) => ({ wanted: unit, choices: others.map((units) => units[slot]) }))
  const [first, second] = candidatesOf(slots, sourceOf((frame) => (frame < 20 ? 110 : 240)).f0Hz)
  expect([first, second].map(([{ unit }]) => unit.source.f0Hz[0])).toEqual([110, 240])
  expect(second.map(({ unit }) => unit)).toContain(first[0].unit.next)
  expect(labelCost('uai4', 'uai2')).toBeLessThan(labelCost('uai4', 'e4'))
})

it('joins waves of opposite phase with neither a step nor a dip, and fades into a pause', () => {
  const [rate, hz] = [16000, 100]
  const wave = (phase) =>
    Float32Array.from({ length: 1600 + 2 * marginOf(rate) }, (_, at) =>
      Math.sin((2 * Math.PI * hz * at) / rate + phase),
    )
  const { samples, starts } = concatenate([wave(1), wave(1 + Math.PI), wave(0).fill(0), wave(2)], rate)
  const steps = samples.map((sample, at) => Math.abs(sample - (samples[at - 1] ?? 0)))
  expect(Math.max(...steps, Math.abs(samples.at(-1)))).toBeLessThan((1.3 * 2 * Math.PI * hz) / rate)
  const aroundCut = samples.subarray(1600 - 80, 1600 + 80)
  expect(Math.sqrt(aroundCut.reduce((sum, it) => sum + it * it, 0) / 160)).toBeCloseTo(Math.SQRT1_2, 2)
  expect(Math.abs(starts[1] - 1600)).toBe(80)
})

it('compares contours over their voiced parts, with or without their level', () => {
  const span = { start: 0, end: 0.3 }
  const rise = (hz, onset) => {
    const source = sourceOf((frame) => hz * 2 ** ((frame - onset) / (60 - onset) / 2))
    source.voiced.fill(0, 0, onset)
    return voicedPart(source, span, 1)
  }
  const [wanted, late, high] = [rise(100, 0), rise(100, 20), rise(200, 0)]
  expect(unlikeness(wanted, late, 0).semitones).toBeLessThan(0.1)
  expect(unlikeness(wanted, high, 0).semitones).toBeCloseTo(12, 3)
  expect(unlikeness(wanted, high, meanOffset(wanted.pitch, high.pitch)).cost).toBeCloseTo(0, 3)
  expect(rise(100, 59)).toBeUndefined()
})
