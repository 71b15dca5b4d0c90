import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { closestLines } from '../classes/sloped/joined-lines.ts'
import { leastLinesRms, linesRms } from '../classes/testing/all-lines.ts'
import { glides } from '../classes/testing/synthetic.ts'
import { LineFitKernel } from './line-fit-kernel.ts'

const cents = fc.integer({ min: -900, max: 2400 })
const contour = fc.array(cents, { minLength: 3, maxLength: 14, size: 'max' }).map((all) => Float32Array.from(all))
const knots = fc.array(cents, { minLength: 4, maxLength: 4 })

/** Single precision leaves a few square cents in the mean square. */
const expectNear = (found: number, rms: number): void => expect(Math.abs(found ** 2 - rms ** 2)).toBeLessThan(10)

it('finds, as its plain twin does, the fits that drawing every pair of boundaries finds', async () => {
  const contours = fc.array(contour, { minLength: 1, maxLength: 4 })
  await fc.assert(
    fc.property(contours, fc.array(knots, { minLength: 1, maxLength: 6 }), (all, classes) => {
      const kernel = new LineFitKernel(all)
      const { labels, middleStarts, lastStarts, rms } = kernel.assign(classes)
      const below = kernel.errorsBelow(classes[0], new Float32Array(all.length).fill(900))
      all.forEach((frames, at) => {
        const errors = classes.map((own) => leastLinesRms(frames, own))
        const path = { middleStart: middleStarts[at], lastStart: lastStarts[at] }
        expectNear(rms[at], Math.min(...errors))
        expectNear(linesRms(frames, classes[labels[at]], path), Math.min(...errors))
        expectNear(below[at], Math.min(900, errors[0]))
        expect(linesRms(frames, classes[0], closestLines(frames, classes[0]))).toBeCloseTo(errors[0], 6)
      })
    }),
    { seed: 1, numRuns: 120 },
  )
})

it('gives the same fits with remembered bounds as without, while classes move, come and go', async () => {
  const contours = glides(60, 1).map((unit) => unit.cents)
  const nudge = fc.array(fc.integer({ min: -60, max: 60 }), { minLength: 4, maxLength: 4 })
  const edit = fc.record({ at: fc.nat(9), nudge, kind: fc.constantFrom('move', 'move', 'add', 'remove') })
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 8, maxLength: 16 }), (edits) => {
      const [remembering, fresh] = [new LineFitKernel(contours, { rememberedClasses: 6 }), new LineFitKernel(contours)]
      let classes = [-300, -100, 0, 100, 300].map((level) => [level + 80, level, level, level - 80])
      for (const { at, nudge, kind } of edits) {
        const place = at % classes.length
        const moved = classes[place].map((knot, index) => knot + nudge[index])
        if (kind === 'remove' && classes.length > 1) classes = classes.toSpliced(place, 1)
        else classes = kind === 'add' ? [...classes, moved] : classes.with(place, moved)
        const expected = fresh.assign(classes).rms
        expect(remembering.assign(classes).rms.every((rms, unit) => Math.abs(rms - expected[unit]) < 0.05)).toBe(true)
      }
    }),
    { seed: 1, numRuns: 20 },
  )
})

it('holds to its twin on units too long for a boundary at every frame', () => {
  const own = [200, -100, 300, 0]
  const contours = glides(4, 2, 3000).map((unit) => unit.cents)
  const { rms } = new LineFitKernel(contours).assign([own])
  contours.forEach((frames, at) => expect(rms[at]).toBeCloseTo(linesRms(frames, own, closestLines(frames, own)), 1))
})
