import { sumEach } from './lanes/sum'

// What the last call of `correlate` found: the correlations at three lags, and the mean square at the middle one.
let below: f32 = 0
let peak: f32 = 0
let above: f32 = 0
let power: f32 = 0

/**
 * Correlates at `lag` and both its neighbours under the taper (1 − u²)². One neighbour moves the early window by a
 * sample and the other the late one, so the three share their loads and their sums of squares.
 */
function correlate(centre: usize, lag: i32, length: i32): void {
  const isOdd = ((length + lag - 1) & 1) === 1
  const early = centre - <usize>((length + lag - 1) >> 1) * 4
  const late = early + <usize>lag * 4
  const movedEarly = isOdd ? early - 4 : early + 4
  const movedLate = isOdd ? late - 4 : late + 4
  const zero = f32x4.splat(0)
  const one = f32x4.splat(1)
  const step = f32x4.splat(<f32>8 / <f32>length)
  let u = f32x4.sub(f32x4.mul(f32x4(0.125, 0.375, 0.625, 0.875), step), one)
  let weight = zero
  let cross = zero
  let earlyCross = zero
  let lateCross = zero
  let earlySquares = zero
  let lateSquares = zero
  let movedEarlySquares = zero
  let movedLateSquares = zero
  for (let at: usize = 0; at < <usize>length * 4; at += 16) {
    const root = f32x4.pmax(f32x4.sub(one, f32x4.mul(u, u)), zero)
    u = f32x4.add(u, step)
    weight = f32x4.add(weight, f32x4.mul(root, root))
    const before = f32x4.mul(root, v128.load(early + at))
    const after = f32x4.mul(root, v128.load(late + at))
    cross = f32x4.add(cross, f32x4.mul(before, after))
    earlySquares = f32x4.add(earlySquares, f32x4.mul(before, before))
    lateSquares = f32x4.add(lateSquares, f32x4.mul(after, after))
    let moved = f32x4.mul(root, v128.load(movedEarly + at))
    earlyCross = f32x4.add(earlyCross, f32x4.mul(moved, after))
    movedEarlySquares = f32x4.add(movedEarlySquares, f32x4.mul(moved, moved))
    moved = f32x4.mul(root, v128.load(movedLate + at))
    lateCross = f32x4.add(lateCross, f32x4.mul(moved, before))
    movedLateSquares = f32x4.add(movedLateSquares, f32x4.mul(moved, moved))
  }
  const crosses = inline.always(sumEach(cross, earlyCross, lateCross, weight))
  const squares = inline.always(sumEach(earlySquares, lateSquares, movedEarlySquares, movedLateSquares))
  const roots = f32x4.sqrt(squares)
  const norms = f32x4.mul(v128.shuffle<f32>(roots, roots, 0, 2, 0, 0), v128.shuffle<f32>(roots, roots, 1, 1, 3, 0))
  const correlations = f32x4.div(crosses, f32x4.add(norms, f32x4.splat(1e-20)))
  peak = f32x4.extract_lane(correlations, 0)
  below = isOdd ? f32x4.extract_lane(correlations, 2) : f32x4.extract_lane(correlations, 1)
  above = isOdd ? f32x4.extract_lane(correlations, 1) : f32x4.extract_lane(correlations, 2)
  power = (f32x4.extract_lane(squares, 0) + f32x4.extract_lane(squares, 1)) / (2 * f32x4.extract_lane(crosses, 3))
}

/** See `measurePeriodicity` in ../periodicity.ts. Overwrites `periods`. */
export function measure(
  first: usize,
  hop: i32,
  frames: i32,
  windowPeriods: f64,
  shortest: f64,
  shiftPeriods: f64,
  tolerance: f64,
  periods: usize,
  correlations: usize,
  powers: usize,
): void {
  for (let frame = 0; frame < frames; frame++) {
    const at = <usize>frame * 4
    const period = <f64>load<f32>(periods + at)
    const length = <i32>(max(windowPeriods * period, shortest) + 0.5)
    const centre = first + <usize>((frame * hop + <i32>(shiftPeriods * period)) * 4)
    let lag = <i32>(period + 0.5)
    correlate(centre, lag, length)
    store<f32>(powers + at, power)
    for (let climbs = <i32>Math.ceil(tolerance * period); climbs > 0 && (above > peak || below > peak); climbs--) {
      lag += above >= below ? 1 : -1
      correlate(centre, lag, length)
    }
    if (peak > below && peak >= above) {
      const bend = peak - below + (peak - above)
      const offset = (above - below) / (2 * bend)
      // The peak is nearer a cosine than a parabola, which matters where a period has few samples.
      const stretch = <f32>1 + ((bend / max<f32>(bend / 2, peak)) * (<f32>1 - offset * offset * 4)) / 12
      store<f32>(periods + at, <f32>lag + stretch * offset)
      peak += ((above - below) * offset) / 4
    }
    store<f32>(correlations + at, peak)
  }
}
