// See ../envelope.ts.
import { logarithm } from './lanes/logarithm'
import { sumLanes } from './lanes/sum'

/** sin²(π (step + ½) / n), for n = 8 and n = 6. */
const POWER_WINDOW = memory.data<f64>([
  0.03806023374435662, 0.3086582838174551, 0.6913417161825449, 0.9619397662556434, 0.9619397662556434,
  0.6913417161825449, 0.3086582838174551, 0.03806023374435662,
])
const GAIN_WINDOW = memory.data<f32>([0.0669873, 0.5, 0.9330127, 0.9330127, 0.5, 0.0669873])

/** Overwrites whole groups of four values. */
export function decibels(values: usize, count: i32, lowestDb: f32): void {
  const least = f32x4.splat(1e-37)
  const scale = f32x4.splat(<f32>(10 / Math.LN10))
  const lowest = f32x4.splat(lowestDb)
  for (let at = values; at < values + <usize>count * 4; at += 16) {
    const natural = inline.always(logarithm(f32x4.pmax(least, v128.load(at))))
    v128.store(at, f32x4.pmax(lowest, f32x4.mul(scale, natural)))
  }
}

/** Stores a step's sum and its sum of squares side by side. Double precision lets a large offset cancel. */
function sumStep(at: usize, end: usize, output: usize): void {
  let sums = f64x2.splat(0)
  let squares = sums
  for (; at + 16 <= end; at += 16) {
    const early = f64x2.promote_low_f32x4(v128.load64_zero(at))
    const late = f64x2.promote_low_f32x4(v128.load64_zero(at, 8))
    sums = f64x2.add(sums, f64x2.add(early, late))
    squares = f64x2.add(squares, f64x2.add(f64x2.mul(early, early), f64x2.mul(late, late)))
  }
  let both = f64x2.add(v128.shuffle<f64>(sums, squares, 0, 2), v128.shuffle<f64>(sums, squares, 1, 3))
  for (; at < end; at += 4) {
    const sample = <f64>load<f32>(at)
    both = f64x2.add(both, f64x2(sample, sample * sample))
  }
  v128.store(output, both)
}

/** `work` is room for a vector for each step. */
export function powers(samples: usize, edges: usize, frames: i32, work: usize, output: usize): f64 {
  for (let step: usize = 0; step < <usize>frames + 7; step++) {
    const edge = edges + step * 4
    sumStep(samples + <usize>load<i32>(edge) * 4, samples + <usize>load<i32>(edge, 4) * 4, work + step * 16)
  }
  let total: f64 = 0
  for (let frame: usize = 0; frame < <usize>frames; frame++) {
    let weight: f64 = 0
    let both = f64x2.splat(0)
    for (let step: usize = 0; step < 8; step++) {
      const edge = edges + (frame + step) * 4
      const share = load<f64>(POWER_WINDOW + step * 8)
      weight += share * <f64>(load<i32>(edge, 4) - load<i32>(edge))
      both = f64x2.add(both, f64x2.mul(f64x2.splat(share), v128.load(work + (frame + step) * 16)))
    }
    const means = f64x2.div(both, f64x2.splat(weight + 1e-300))
    const mean = f64x2.extract_lane(means, 0)
    store<f32>(output + frame * 4, <f32>min(1e37, f64x2.extract_lane(means, 1) - mean * mean))
    total += load<f64>(work + (frame + 4) * 16)
  }
  return total
}

function gainAt(energies: usize): f32 {
  let energy: f32 = 1e-16
  for (let at: usize = 0; at < 24; at += 4) energy += load<f32>(GAIN_WINDOW + at) * load<f32>(energies + at)
  return 1 / sqrt<f32>(energy)
}

/** Overwrites the samples. `energies` holds `steps` + 6 zeros. */
export function even(samples: usize, steps: i32, hop: i32, energies: usize): void {
  const hopBytes = <usize>hop * 4
  for (let step: usize = 0; step < <usize>steps; step++) {
    let squares = f32x4.splat(0)
    for (let at = samples + step * hopBytes; at < samples + (step + 1) * hopBytes; at += 16) {
      squares = f32x4.add(squares, f32x4.mul(v128.load(at), v128.load(at)))
    }
    store<f32>(energies + (step + 3) * 4, sumLanes(squares))
  }
  let gain = gainAt(energies)
  for (let step: usize = 0; step < <usize>steps; step++) {
    const next = gainAt(energies + (step + 1) * 4)
    const change = f32x4.splat((next - gain) / <f32>hop)
    const stride = f32x4.mul(change, f32x4.splat(4))
    let gains = f32x4.add(f32x4.splat(gain), f32x4.mul(change, f32x4(0, 1, 2, 3)))
    for (let at = samples + step * hopBytes; at < samples + (step + 1) * hopBytes; at += 16) {
      v128.store(at, f32x4.mul(v128.load(at), gains))
      gains = f32x4.add(gains, stride)
    }
    gain = next
  }
}
