import { expect, it } from 'vitest'
import { chooseCandidates, staticLogF0 } from './f0-observations.ts'
import { writeWithDynamics } from './engine/observations.ts'

const recorded = { f0Hz: Float32Array.of(100, 77, 77, 77, 400), voiced: Uint8Array.of(1, 0, 0, 0, 1) }
const candidates = { f0Hz: Float32Array.of(100, 0, 300, 150, 0, 0, 290, 100, 400, 0) }
const register = { speakerMean: 5, meanLogF0: 5 + Math.LN2 }

it('chooses the strongest candidate, or the one nearest the interpolated contour', () => {
  expect([...chooseCandidates(candidates, recorded, 'best')]).toEqual([100, 300, 0, 290, 400])
  expect([...chooseCandidates(candidates, recorded, 'interpolated')]).toEqual([100, 150, 0, 290, 400])
})

it('observes candidates or seeded draws in GTD’s unvoiced frames, in the common register', () => {
  const recording = { recorded, candidateHz: chooseCandidates(candidates, recorded, 'best') }
  const hertz = (unvoiced, seed) =>
    [...staticLogF0(recording, register, { voicing: 'gtd', unvoiced, seed })].map((it) => Math.round(Math.exp(it)))
  expect(hertz('best', 1)).toEqual([200, 600, expect.toSatisfy((hz) => hz > 0), 580, 800])
  expect(hertz('random', 1)).toEqual(hertz('random', 1))
  expect(hertz('random', 1).map((hz, frame) => hz === hertz('random', 2)[frame])).toEqual(
    [...recorded.voiced].map(Boolean),
  )
})

it('leaves MSD’s dynamic features undefined beside an unvoiced frame', () => {
  const values = new Float32Array(9)
  writeWithDynamics(Float32Array.of(1, 2, 5, NaN), 1, [1, 4], values, 0)
  expect([...values]).toEqual([2, 2, 2, 5, NaN, NaN, NaN, NaN, NaN])
})
