import { scratchKernel } from './scratch-kernel.ts'
import { STEP_ROW } from './step-sums.ts'

interface Exports {
  timbre(row: number, frames: number, hop: number, faintests: number, output: number): void
}

const open = scratchKernel<Exports>('timbre')

const WIDTH = 8

/**
 * Turns rows of `sumSteps` into rows of the tracker's eight timbre features; `plainTimbre` has the formulas.
 * Frame i is centred on step `first + i`, and there must be four steps on either side.
 * @param faintest for each frame, the energy in a step below which nothing is told apart: 60 dB under the speech
 */
export function timbreOfSteps(sums: Float32Array, first: number, hop: number, faintest: Float32Array): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const output = reserve(4 * WIDTH * faintest.length)
  kernel.timbre(put(sums) + 4 * first * STEP_ROW.length, faintest.length, hop, put(faintest), output)
  return floats(output, WIDTH * faintest.length).slice()
}
