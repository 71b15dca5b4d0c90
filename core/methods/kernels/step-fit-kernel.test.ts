import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { StepFitKernel } from './step-fit-kernel.ts'

const cents = fc.integer({ min: -900, max: 2400 })
const contours = fc.array(fc.array(cents, { minLength: 3, maxLength: 12 }), { minLength: 1, maxLength: 5 })
const stepFunctions = fc.array(fc.array(cents, { minLength: 3, maxLength: 3 }), { minLength: 2, maxLength: 10 })

function rmsOf(frames: number[], levels: number[], middleStart: number, lastStart: number): number {
  const gaps = frames.map((value, frame) => value - levels[Number(frame >= middleStart) + Number(frame >= lastStart)])
  return Math.hypot(...gaps) / Math.sqrt(frames.length)
}

function leastRms(frames: number[], levels: number[], outer: number): number {
  let least = Infinity
  for (let middle = outer; middle < frames.length; middle++) {
    for (let last = middle + 1; last <= frames.length - outer; last++) {
      least = Math.min(least, rmsOf(frames, levels, middle, last))
    }
  }
  return least
}

it('finds the fits that trying every pair of steps finds, also in a spent kernel’s memory', async () => {
  // Single precision leaves a few square cents in the mean square.
  const expectNear = (found: number, rms: number): void => expect(Math.abs(found ** 2 - rms ** 2)).toBeLessThan(10)
  let spent: StepFitKernel | undefined
  await fc.assert(
    fc.property(contours, stepFunctions, fc.boolean(), fc.boolean(), (all, levels, skips, takesOver) => {
      const kernel = new StepFitKernel(
        all.map((frames) => Float32Array.from(frames)),
        skips,
        takesOver ? spent : undefined,
      )
      spent = kernel
      const { labels, middleStarts, lastStarts, rms, runnerUpRms } = kernel.assign(levels)
      const table = kernel.errorsUnder(levels)
      all.forEach((frames, contour) => {
        const errors = levels.map((stepFunction) => leastRms(frames, stepFunction, skips ? 0 : 1))
        const [best, second] = errors.toSorted((one, other) => one - other)
        errors.forEach((error, stepFunction) => expectNear(table[stepFunction][contour], error))
        expectNear(rms[contour], best)
        expectNear(runnerUpRms[contour], second)
        expectNear(rmsOf(frames, levels[labels[contour]], middleStarts[contour], lastStarts[contour]), best)
      })
    }),
    { seed: 1, numRuns: 150 },
  )
})
