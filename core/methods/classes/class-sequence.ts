/** A recording's contour as its classes alone describe it. */
import type { ClassModel, Unit } from './inventory.ts'
import { toHz } from './rms-error.ts'
import { trajectoryOf } from './trajectory.ts'

interface ClassedUnit extends Unit {
  firstFrame: number
  model: ClassModel
}

/** A step between two states becomes a glide of 80 ms, about as fast as a larynx moves. */
const GLIDE_REACH_FRAMES = 8
/** Units further apart than 50 ms are not neighbours, and the speech between them keeps its own contour. */
const LONGEST_GAP_FRAMES = 10

/**
 * Each unit's class trajectory in Hz, with the pitch that normalising took out put back, and its steps smoothed.
 * Frames outside the units keep `recordedHz`. `covered` is 1 within a unit.
 */
export function classSequence(
  units: readonly ClassedUnit[],
  recordedHz: Float32Array,
): { f0Hz: Float32Array; covered: Uint8Array } {
  const frames = recordedHz.length
  const steps = new Float32Array(frames)
  const covered = new Uint8Array(frames)
  for (const { firstFrame, cents, offsetCents, scale = 1, model } of units) {
    trajectoryOf(cents, model).forEach((value, frame) => {
      steps[firstFrame + frame] = value * scale + offsetCents
      covered[firstFrame + frame] = 1
    })
  }

  const f0Hz = recordedHz.slice()
  for (let frame = covered.indexOf(1); frame >= 0 && frame < frames; frame++) {
    if (covered[frame]) {
      f0Hz[frame] = toHz(smoothedAt(steps, covered, frame))
      continue
    }
    const next = covered.indexOf(1, frame)
    if (next < 0) break
    joinAcross(f0Hz, recordedHz, frame - 1, next, toHz(smoothedAt(steps, covered, next)))
    frame = next - 1
  }
  return { f0Hz, covered }
}

function smoothedAt(steps: Float32Array, covered: Uint8Array, frame: number): number {
  let [sum, weights] = [0, 0]
  for (let shift = -GLIDE_REACH_FRAMES; shift <= GLIDE_REACH_FRAMES; shift++) {
    if (!covered[frame + shift]) continue
    const weight = GLIDE_REACH_FRAMES + 1 - Math.abs(shift)
    sum += weight * steps[frame + shift]
    weights += weight
  }
  return sum / weights
}

/** A straight line across a short gap. In a long one, the recorded contour is bent to meet the units at either end. */
function joinAcross(f0Hz: Float32Array, recordedHz: Float32Array, last: number, next: number, nextHz: number): void {
  const isShort = next - last <= LONGEST_GAP_FRAMES + 1
  const reach = Math.min(next - last, LONGEST_GAP_FRAMES + 1)
  for (let frame = last + 1; frame < next; frame++) {
    const [fromLast, fromNext] = [frame - last, next - frame].map((distance) => Math.max(0, 1 - distance / reach))
    f0Hz[frame] = isShort
      ? f0Hz[last] ** fromLast * nextHz ** fromNext
      : recordedHz[frame] * (f0Hz[last] / recordedHz[last]) ** fromLast * (nextHz / recordedHz[next]) ** fromNext
  }
}
