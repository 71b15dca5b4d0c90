import { sumLanes } from './lanes/sum'

/** The sum of squares under the taper, as the last call of `correlate` found it. */
let energy: f32 = 0

/** Fills `taper` with (1 − u²)² over `length` samples, then zeros to a whole vector, and returns its sum. */
function shapeTaper(taper: usize, length: i32): f32 {
  const scale = f32x4.splat(<f32>2 / <f32>length)
  const one = f32x4.splat(1)
  let places = f32x4(0.5, 1.5, 2.5, 3.5)
  let sum = f32x4.splat(0)
  for (let at: usize = 0; at < <usize>length * 4; at += 16) {
    const u = f32x4.sub(f32x4.mul(places, scale), one)
    const parabola = f32x4.pmax(f32x4.sub(one, f32x4.mul(u, u)), f32x4.splat(0))
    const weights = f32x4.mul(parabola, parabola)
    v128.store(taper + at, weights)
    sum = f32x4.add(sum, weights)
    places = f32x4.add(places, f32x4.splat(4))
  }
  return sumLanes(sum)
}

function correlate(centre: usize, lag: i32, taper: usize, length: i32): f32 {
  const early = centre - <usize>((length + lag - 1) >> 1) * 4
  const late = early + <usize>lag * 4
  let cross = f32x4.splat(0)
  let earlySquares = cross
  let lateSquares = cross
  for (let at: usize = 0; at < <usize>length * 4; at += 16) {
    const weights = v128.load(taper + at)
    const before = v128.load(early + at)
    const after = v128.load(late + at)
    const weighted = f32x4.mul(weights, before)
    cross = f32x4.add(cross, f32x4.mul(weighted, after))
    earlySquares = f32x4.add(earlySquares, f32x4.mul(weighted, before))
    lateSquares = f32x4.add(lateSquares, f32x4.mul(f32x4.mul(weights, after), after))
  }
  const earlyEnergy = sumLanes(earlySquares)
  const lateEnergy = sumLanes(lateSquares)
  energy = (earlyEnergy + lateEnergy) / 2
  return sumLanes(cross) / (sqrt<f32>(earlyEnergy) * sqrt<f32>(lateEnergy) + <f32>1e-20)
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
  taper: usize,
  periods: usize,
  correlations: usize,
  powers: usize,
): void {
  for (let frame = 0; frame < frames; frame++) {
    const at = <usize>frame * 4
    const period = <f64>load<f32>(periods + at)
    const length = <i32>(max(windowPeriods * period, shortest) + 0.5)
    const centre = first + <usize>((frame * hop + <i32>(shiftPeriods * period)) * 4)
    const weight = shapeTaper(taper, length)
    let lag = <i32>(period + 0.5)
    let peak = correlate(centre, lag, taper, length)
    store<f32>(powers + at, energy / weight)
    let below = correlate(centre, lag - 1, taper, length)
    let above = correlate(centre, lag + 1, taper, length)
    let climbs = <i32>Math.ceil(tolerance * period)
    for (; climbs > 0 && above > peak && above >= below; climbs--) {
      below = peak
      peak = above
      above = correlate(centre, ++lag + 1, taper, length)
    }
    for (; climbs > 0 && below > peak; climbs--) {
      above = peak
      peak = below
      below = correlate(centre, --lag - 1, taper, length)
    }
    if (peak > below && peak >= above) {
      const offset = (above - below) / (2 * (peak - below + (peak - above)))
      store<f32>(periods + at, <f32>lag + offset)
      peak += ((above - below) * offset) / 4
    }
    store<f32>(correlations + at, peak)
  }
}
