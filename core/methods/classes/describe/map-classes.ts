import { mean, sum } from '../../numerics/statistics.ts'
import type { ClassProfile } from './class-profile.ts'

interface ProfiledClass {
  id: number
  profile: ClassProfile
}

export interface ClassMapping {
  from: number
  to: number
  /** The RMS distance between the two mean contours, in standard deviations of each inventory's own pitch. */
  distance: number
}

/** Below this spread an inventory is level, and dividing by it would only magnify rounding. */
const LEAST_SPREAD_CENTS = 1

/**
 * For each class of one inventory, the class of another with the nearest shape, once register and pitch range are
 * taken out of both. A class without members has no shape, and is left out on either side.
 */
export function mapClasses(from: ProfiledClass[], to: ProfiledClass[]): ClassMapping[] {
  const targets = standardShapes(to)
  if (targets.length === 0) return []
  return standardShapes(from).map(({ id, shape }) =>
    targets
      .map((target) => ({
        from: id,
        to: target.id,
        distance: Math.sqrt(mean(shape.map((value, point) => (value - target.shape[point]) ** 2))),
      }))
      .reduce((nearest, other) => (other.distance < nearest.distance ? other : nearest)),
  )
}

/** The mean and the spread are those of all members' points, so they do not depend on how finely classes divide them. */
function standardShapes(classes: ProfiledClass[]): { id: number; shape: number[] }[] {
  const filled = classes.filter(({ profile }) => profile.count > 0)
  const total = (measure: (profile: ClassProfile) => number): number =>
    sum(filled.map(({ profile }) => measure(profile)))
  const units = total(({ count }) => count)
  const centre = total(({ count, meanCents }) => count * mean(meanCents)) / units
  const between = total(({ count, meanCents }) => count * mean(meanCents.map((value) => (value - centre) ** 2)))
  const within = total(({ count, sdCents }) => (count - 1) * mean(sdCents.map((sd) => sd ** 2)))
  const spread = Math.max(LEAST_SPREAD_CENTS, Math.sqrt((between + within) / units))
  return filled.map(({ id, profile }) => ({ id, shape: profile.meanCents.map((value) => (value - centre) / spread) }))
}
