import type { ClassModel } from '../inventory.ts'
import { centsAlong, pathFinder } from '../trajectory.ts'

/** For each state or line, the RMS distance of the members' frames in it from their trajectories. NaN if it has none. */
export function stateSpreadCents(model: ClassModel, members: Float32Array[]): number[] {
  const pathOf = pathFinder(model)
  const [frames, squares] = [new Float64Array(3), new Float64Array(3)]
  for (const cents of members) {
    const path = pathOf(cents)
    centsAlong(model, path, cents.length).forEach((expected, frame) => {
      const state = Number(frame >= path.middleStart) + Number(frame >= path.lastStart)
      frames[state]++
      squares[state] += (cents[frame] - expected) ** 2
    })
  }
  return Array.from(squares, (total, state) => Math.sqrt(total / frames[state]))
}
