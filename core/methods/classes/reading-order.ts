import { sum } from '../numerics/statistics.ts'
import type { ClassModel } from './inventory.ts'
import { stateShares } from './trajectory.ts'

/** A class that ends less than this far from where it starts is neither a fall nor a rise. */
const LEAST_MOVEMENT_CENTS = 100

/** An outer state with a smaller share of the duration does not count as the start or the end of its class. */
const LEAST_SHARE = 0.05

/** Falls, then classes that end near where they start, then rises; each group from high to low. */
export function inReadingOrder(models: readonly ClassModel[]): ClassModel[] {
  return models
    .map((model) => {
      const shares = stateShares(model)
      const [start, end] = [0, 2].map((state) => model.meansCents[shares[state] < LEAST_SHARE ? 1 : state])
      return {
        model,
        direction: Math.abs(end - start) < LEAST_MOVEMENT_CENTS ? 0 : Math.sign(end - start),
        heightCents: sum(shares.map((share, state) => share * model.meansCents[state])),
      }
    })
    .sort((one, other) => one.direction - other.direction || other.heightCents - one.heightCents)
    .map(({ model }) => model)
}
