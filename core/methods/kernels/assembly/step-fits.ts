// Least-squares fits of three-level step functions to contours, a step function to a lane. ../step-fit-kernel.ts lays out the
// memory. With a contour and the levels u₀, u₁, u₂ taken relative to the contour's mean, and S(t) the sum of its first
// t frames, steps at frames a < b leave the squared error
//
//     scatter + T u₁² + [(u₀² − u₁²) a − 2 (u₀ − u₁) S(a)] + [(u₂² − u₁²) (T − b) + 2 (u₂ − u₁) S(b)]

@unmanaged
class Contour {
  /** The address of the pairs (t, S(t)) for t from 0 to `length`. */
  sums: usize
  length: i32
  mean: f32
  scatter: f32
  label: i32
  middleStart: i32
  lastStart: i32
  rms: f32
  runnerUpRms: f32
}

const CONTOUR_BYTES: i32 = 36
/** Four step functions: their first levels, their middle levels and their last levels. */
const GROUP_BYTES: i32 = 48

export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

function contourAt(index: i32): Contour {
  return changetype<Contour>(firstFreeByte() + index * CONTOUR_BYTES)
}

function weighted(pair: usize, perFrame: v128, perSum: v128): v128 {
  return f32x4.add(f32x4.mul(perFrame, v128.load32_splat(pair)), f32x4.mul(perSum, v128.load32_splat(pair, 4)))
}

/** The least RMS error under each step function of a group. An outer level takes at least `outer` frames. */
function errorsUnder(contour: Contour, group: usize, outer: i32): v128 {
  const mean = f32x4.splat(contour.mean)
  const first = f32x4.sub(v128.load(group), mean)
  const middle = f32x4.sub(v128.load(group, 16), mean)
  const last = f32x4.sub(v128.load(group, 32), mean)
  const firstPerFrame = f32x4.mul(f32x4.sub(first, middle), f32x4.add(first, middle))
  const firstPerSum = f32x4.mul(f32x4.splat(2), f32x4.sub(middle, first))
  const lastPerFrame = f32x4.mul(f32x4.sub(middle, last), f32x4.add(middle, last))
  const lastPerSum = f32x4.mul(f32x4.splat(2), f32x4.sub(last, middle))
  let opening = f32x4.splat(Infinity)
  let least = opening
  const end = contour.sums + (contour.length - outer) * 8
  for (let at = contour.sums + outer * 8; at < end; at += 8) {
    opening = f32x4.pmin(opening, weighted(at, firstPerFrame, firstPerSum))
    least = f32x4.pmin(least, f32x4.add(opening, weighted(at + 8, lastPerFrame, lastPerSum)))
  }
  const perFrame = f32x4.div(f32x4.add(least, f32x4.splat(contour.scatter)), f32x4.splat(f32(contour.length)))
  return f32x4.sqrt(f32x4.pmax(f32x4.splat(0), f32x4.add(perFrame, f32x4.mul(last, last))))
}

function placeSteps(contour: Contour, levels: usize, outer: i32): void {
  const first = load<f32>(levels) - contour.mean
  const middle = load<f32>(levels, 16) - contour.mean
  const last = load<f32>(levels, 32) - contour.mean
  const firstPerFrame = (first - middle) * (first + middle)
  const firstPerSum = (middle - first) * 2
  const lastPerFrame = (middle - last) * (middle + last)
  const lastPerSum = (last - middle) * 2
  let opening: f32 = Infinity
  let least: f32 = Infinity
  let opened = 0
  for (let frame = outer; frame < contour.length - outer; frame++) {
    const at = contour.sums + frame * 8
    const here = firstPerFrame * load<f32>(at) + firstPerSum * load<f32>(at, 4)
    if (here < opening) {
      opening = here
      opened = frame
    }
    const total = opening + lastPerFrame * load<f32>(at, 8) + lastPerSum * load<f32>(at, 12)
    if (total < least) {
      least = total
      contour.middleStart = opened
      contour.lastStart = frame + 1
    }
  }
}

function leastLane(values: v128): v128 {
  const halves = f32x4.pmin(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1))
  return f32x4.pmin(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2))
}

/** Gives each contour its closest step function, the steps and the error under it, and the error under the next closest. */
export function assign(count: i32, groups: usize, groupCount: i32, outer: i32): void {
  for (let index = 0; index < count; index++) {
    const contour = contourAt(index)
    let best = f32x4.splat(Infinity)
    let second = best
    let bestLabels = i32x4.splat(0)
    for (let group = 0; group < groupCount; group++) {
      const errors = errorsUnder(contour, groups + group * GROUP_BYTES, outer)
      const labels = i32x4.add(i32x4.splat(4 * group), i32x4(0, 1, 2, 3))
      bestLabels = v128.bitselect(labels, bestLabels, f32x4.lt(errors, best))
      second = f32x4.pmin(second, f32x4.pmax(best, errors))
      best = f32x4.pmin(best, errors)
    }
    const least = leastLane(best)
    const lane = ctz(i32x4.bitmask(f32x4.eq(best, least)))
    const winner = i32x4.eq(i32x4.splat(lane), i32x4(0, 1, 2, 3))
    const label = v128.and(bestLabels, winner)
    contour.label =
      i32x4.extract_lane(label, 0) |
      i32x4.extract_lane(label, 1) |
      i32x4.extract_lane(label, 2) |
      i32x4.extract_lane(label, 3)
    contour.rms = f32x4.extract_lane(least, 0)
    contour.runnerUpRms = f32x4.extract_lane(leastLane(v128.bitselect(second, best, winner)), 0)
    placeSteps(contour, groups + (contour.label >> 2) * GROUP_BYTES + lane * 4, outer)
  }
}

/** Stores the error of every contour under each step function of one group. */
export function measure(count: i32, group: usize, outer: i32, errors: usize): void {
  for (let index = 0; index < count; index++)
    v128.store(errors + index * 16, errorsUnder(contourAt(index), group, outer))
}
