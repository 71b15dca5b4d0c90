// The inner loops of growing a decision tree; see hsmm/trees/question-sums.ts. Rows are padded to an even number of doubles.
import { multiplyAdd } from './contours/records'
import { addTo, laneSum, logarithm } from './hsmm/doubles'

/** Adds each unit's row to the sums of its marked questions, and to `total`. */
export function addUnits(
  rows: usize,
  bits: usize,
  units: i32,
  words: usize,
  rowBytes: usize,
  sums: usize,
  total: usize,
): void {
  for (let unit = 0; unit < units; unit++, rows += rowBytes) {
    for (let at: usize = 0; at < rowBytes; at += 16) addTo(total + at, v128.load(rows + at))
    for (let word: usize = 0; word < words; word++, bits += 4) {
      for (let rest = load<u32>(bits); rest !== 0; rest &= rest - 1) {
        const sum = sums + (32 * word + ctz(rest)) * rowBytes
        let at: usize = 0
        for (; at + 48 <= rowBytes; at += 48) {
          addTo(sum + at, v128.load(rows + at))
          addTo(sum + at + 16, v128.load(rows + at, 16))
          addTo(sum + at + 32, v128.load(rows + at, 32))
        }
        for (; at < rowBytes; at += 16) addTo(sum + at, v128.load(rows + at))
      }
    }
  }
}

export function subtract(from: usize, other: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(from + at, f64x2.sub(v128.load(from + at), v128.load(other + at)))
}

/** One value of the marked units' sum, and of the other units'. */
function sides(marked: usize, total: usize, offset: usize): v128 {
  const value = load<f64>(marked + offset)
  return f64x2(value, load<f64>(total + offset) - value)
}

/** So many variances can be multiplied before one logarithm is taken, without leaving a double's range. */
const FACTORS: usize = 16
const LOG_2_PI: f64 = 1.8378770664093453

/**
 * For each of `count` rows, the log likelihood of both sides' frames under their own estimates; −∞ where a side has fewer
 * than `fewest` units. `limits` holds the least weight, the least frames, and then the variance floors.
 */
export function splitLikelihoods(
  sums: usize,
  count: i32,
  total: usize,
  rowBytes: usize,
  parts: usize,
  size: usize,
  weighted: bool,
  limits: usize,
  fewest: f64,
  out: usize,
): void {
  const one = f64x2.splat(1)
  const leastWeight = v128.load64_splat(limits)
  const leastFrames = v128.load64_splat(limits, 8)
  for (let row = 0; row < count; row++, sums += rowBytes, out += 8) {
    store<f64>(out, -Infinity)
    if (load<f64>(sums) < fewest || load<f64>(total) - load<f64>(sums) < fewest) continue
    const frames = sides(sums, total, 8)
    let likelihood = f64x2.splat(0)
    for (let part: usize = 0, at: usize = 16, floors = limits + 16; part < parts; part++, at += (1 + 2 * size) * 8) {
      const present = sides(sums, total, at)
      if (weighted) {
        const share = f64x2.div(present, f64x2.pmax(frames, leastFrames))
        const weight = f64x2.pmin(f64x2.sub(one, leastWeight), f64x2.pmax(leastWeight, share))
        likelihood = multiplyAdd(present, inline.always(logarithm(weight)), likelihood)
        likelihood = multiplyAdd(
          f64x2.sub(frames, present),
          inline.always(logarithm(f64x2.sub(one, weight))),
          likelihood,
        )
      }
      const perFrame = f64x2.div(one, f64x2.pmax(present, leastFrames))
      let cost = f64x2.splat(<f64>size * LOG_2_PI)
      let product = one
      for (let index: usize = 1; index <= size; index++, floors += 8) {
        const mean = f64x2.mul(sides(sums, total, at + index * 8), perFrame)
        const scatter = f64x2.sub(
          f64x2.mul(sides(sums, total, at + (size + index) * 8), perFrame),
          f64x2.mul(mean, mean),
        )
        const variance = f64x2.pmax(v128.load64_splat(floors), scatter)
        product = f64x2.mul(product, variance)
        cost = f64x2.add(cost, f64x2.div(scatter, variance))
        if (index % FACTORS !== 0 && index < size) continue
        cost = f64x2.add(cost, inline.always(logarithm(product)))
        product = one
      }
      const density = f64x2.mul(f64x2.mul(present, cost), f64x2.splat(-0.5))
      likelihood = f64x2.add(likelihood, v128.and(density, f64x2.ge(present, leastFrames)))
    }
    store<f64>(out, laneSum(likelihood))
  }
}
