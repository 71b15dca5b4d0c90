import type { PitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import { hertzOfRondo, RONDO_BOTTOM, RONDO_TOP } from '../../../../core/methods/skeleton/rondo.ts'
import type { Register } from '../../../../core/methods/skeleton/skeleton.ts'
import type { AxisTick } from '../../../editor/drawing/axis-ticks.ts'

const STEPS = 10
/** Of the lane's height. */
const LEAST_GAP = 0.075

/** Tenths of the RONDO scale beside an F0 axis. The scale crowds at both ends, where some are left out. */
export function rondoTicks(register: Register, axis: PitchScale): AxisTick[] {
  const ticks: AxisTick[] = []
  for (let step = 0; step <= STEPS; step++) {
    const rondo = RONDO_TOP + (step / STEPS) * (RONDO_BOTTOM - RONDO_TOP)
    const share = axis.shareOf(hertzOfRondo(rondo, register))
    if ((ticks.at(-1)?.share ?? Infinity) - share >= LEAST_GAP) ticks.push({ share, label: rondo.toFixed(1) })
  }
  return ticks
}
