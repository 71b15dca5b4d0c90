/** Unit selection: the best few candidates for each unit by their target costs, and a Viterbi search among them. */
import { contextCost, durationCost, f0Cost, labelCost, pitchOf, pitchOver, voicingCost } from './costs.ts'
import type { Source, Unit } from './units.ts'

/** The contours that can guide the search: as recorded, from the fitted parameters, and from peaks and valleys alone. */
export const TARGETS = ['original', 'fitted', 'skeleton'] as const
export type Target = (typeof TARGETS)[number]

/** Each costs two spectra, which are read from the audio. */
const CANDIDATES = 8
/** Smoother joins seldom make up for a target cost this far above the best. */
const BEAM = 2

export interface Candidate<Of extends Source> {
  unit: Unit<Of>
  cost: number
}

/** A unit of the sentence, with all that may take its place. */
export interface Slot<Of extends Source> {
  wanted: Unit<Of>
  choices: readonly Unit<Of>[]
}

/**
 * For each slot, the cheapest choices, and those that carry on a candidate of the slot before, since they need no cut.
 * @param f0Hz the target contour; without one, F0 has no target cost
 */
export function candidatesOf<Of extends Source>(slots: readonly Slot<Of>[], f0Hz?: Float32Array): Candidate<Of>[][] {
  let earlier: Candidate<Of>[] = []
  return slots.map(({ wanted, choices }) => {
    const pitch = pitchOver({ f0Hz: f0Hz ?? wanted.source.f0Hz, voiced: wanted.source.voiced }, wanted)
    /** Stops adding at `limit`, since most choices are far from the best. */
    function targetCost(unit: Unit<Of>, limit = Infinity): number {
      let cost = contextCost(wanted, unit)
      if (cost < limit) cost += durationCost(wanted, unit)
      if (cost < limit) cost += voicingCost(pitch, pitchOf(unit)) + (f0Hz ? f0Cost(pitch, pitchOf(unit)) : 0)
      return cost < limit ? cost + labelCost(wanted.label, unit.label) : cost
    }
    const best: Candidate<Of>[] = []
    for (const unit of choices) {
      const limit = best.length < CANDIDATES ? Infinity : best[CANDIDATES - 1].cost
      const cost = targetCost(unit, limit)
      if (cost >= limit) continue
      best.splice(best.findLastIndex((it) => it.cost <= cost) + 1, 0, { unit, cost })
      best.length = Math.min(best.length, CANDIDATES)
    }
    const near = best.filter(({ cost }) => cost <= best[0].cost + BEAM)
    const sequels = earlier.flatMap(({ unit: { next } }) =>
      next && choices.includes(next) && !near.some(({ unit }) => unit === next) ? next : [],
    )
    return (earlier = [...near, ...sequels.map((unit) => ({ unit, cost: targetCost(unit) }))])
  })
}

/** One candidate for each slot, with the least sum of target and join costs. `joinCost` is told the second unit's slot. */
export function cheapestPath<Of extends Source>(
  lattice: readonly Candidate<Of>[][],
  joinCost: (first: Unit<Of>, second: Unit<Of>, slot: number) => number,
): Unit<Of>[] {
  interface Step {
    unit: Unit<Of>
    total: number
    from?: Step
  }
  let steps: Step[] = []
  for (const [slot, candidates] of lattice.entries()) {
    const earlier = steps
    steps = candidates.map(({ unit, cost }) => {
      const step: Step = { unit, total: slot === 0 ? cost : Infinity, from: undefined }
      for (const from of earlier) {
        if (from.total + cost >= step.total) continue
        const total = from.total + cost + joinCost(from.unit, unit, slot)
        if (total < step.total) [step.total, step.from] = [total, from]
      }
      return step
    })
  }
  const path: Unit<Of>[] = []
  const last = steps.sort((a, b) => a.total - b.total).at(0)
  for (let step: Step | undefined = last; step; step = step.from) path.push(step.unit)
  return path.reverse()
}
