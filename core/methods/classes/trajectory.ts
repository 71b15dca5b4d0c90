import { sum } from '../numerics/statistics.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { closestLines, linesAlong } from './sloped/joined-lines.ts'
import { timeNormalised } from './time-normalised.ts'
import { viterbi, type Path } from './viterbi.ts'

export function thirds(frames: number): Path {
  return { middleStart: Math.ceil(frames / 3), lastStart: Math.ceil((2 * frames) / 3) }
}

/** Finds where a contour passes from state to state, or from line to line. A shape is only stretched. */
export function pathFinder(model: ClassModel): (cents: Float32Array) => Path {
  const { knotsCents, shapeCents } = model
  if (knotsCents) return (cents) => closestLines(cents, knotsCents)
  if (shapeCents) return ({ length }) => thirds(length)
  const weights = pathWeights(model)
  return (cents) => viterbi(cents, weights)
}

/** The pitch that a class gives each frame along a path. */
export function centsAlong({ knotsCents, shapeCents, meansCents }: ClassModel, path: Path, frames: number): number[] {
  if (knotsCents) return linesAlong(knotsCents, path, frames)
  if (shapeCents) return [...timeNormalised(shapeCents, frames)]
  const cents = new Array<number>(frames)
  for (let frame = 0; frame < frames; frame++)
    cents[frame] = meansCents[frame < path.middleStart ? 0 : frame < path.lastStart ? 1 : 2]
  return cents
}

/** A class's pitch at each frame of a contour, along the path that fits it best. */
export function trajectoryOf(cents: Float32Array, model: ClassModel): number[] {
  return centsAlong(model, pathFinder(model)(cents), cents.length)
}

/** The same class, higher by `shiftCents`. */
export function shiftedModel<Model extends ClassModel>(model: Model, shiftCents: number): Model {
  const shifted = (all: number[]): number[] => all.map((cents) => cents + shiftCents)
  return {
    ...model,
    meansCents: shifted(model.meansCents),
    ...(model.knotsCents && { knotsCents: shifted(model.knotsCents) }),
    ...(model.shapeCents && { shapeCents: shifted(model.shapeCents) }),
  }
}

/** Each state's expected number of frames as a share of a unit's expected number. The three sum to one. */
export function stateShares({ transitions }: ClassModel): number[] {
  const visits = [transitions[0][1], 1, transitions[2][3] / (transitions[2][3] + transitions[2][4])]
  const frames = visits.map((chance, state) => (chance > 0 ? chance / (1 - transitions[state + 1][state + 1]) : 0))
  return frames.map((count) => count / sum(frames))
}
