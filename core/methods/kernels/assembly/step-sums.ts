import { sumLanes } from './lanes/sum'

/** See `sumSteps` in ../step-sums.ts. `filters` holds eight gains, then eight of each feedback weight. */
export function sum(input: usize, steps: i32, hop: i32, filters: usize, scale: f32, output: usize): void {
  const zero = f32x4.splat(0)
  const scales = f32x4.splat(scale)
  // A constant that the filters reject keeps their states from sinking into slow denormal numbers.
  const offset = f32x4.splat(1e-9)
  const lowFirst = v128.load(filters, 32)
  const highFirst = v128.load(filters, 48)
  const lowSecond = v128.load(filters, 64)
  const highSecond = v128.load(filters, 80)
  let low1 = zero
  let low2 = zero
  let high1 = zero
  let high2 = zero
  for (let step = 0; step < steps; step++, output += 48) {
    const end = input + <usize>hop * 4
    let crossings = zero
    let squares = zero
    let fourths = zero
    for (let at = input; at < end; at += 16) {
      const now = f32x4.mul(v128.load(at), scales)
      const before = f32x4.mul(v128.load(at - 4), scales)
      crossings = i32x4.sub(crossings, f32x4.lt(f32x4.mul(now, before), zero))
      const difference = f32x4.sub(now, before)
      const square = f32x4.add(f32x4.mul(difference, difference), f32x4.splat(1e-15))
      squares = f32x4.add(squares, square)
      fourths = f32x4.add(fourths, f32x4.mul(square, square))
    }
    let lowEnergy = zero
    let highEnergy = zero
    for (; input < end; input += 4) {
      const sample = f32x4.add(f32x4.mul(v128.load32_splat(input), scales), offset)
      const low = f32x4.add(f32x4.add(sample, f32x4.mul(lowSecond, low2)), f32x4.mul(lowFirst, low1))
      const high = f32x4.add(f32x4.add(sample, f32x4.mul(highSecond, high2)), f32x4.mul(highFirst, high1))
      const lowBand = f32x4.sub(low, low2)
      const highBand = f32x4.sub(high, high2)
      lowEnergy = f32x4.add(lowEnergy, f32x4.mul(lowBand, lowBand))
      highEnergy = f32x4.add(highEnergy, f32x4.mul(highBand, highBand))
      low2 = low1
      low1 = low
      high2 = high1
      high1 = high
    }
    v128.store(output, f32x4.mul(lowEnergy, f32x4.mul(v128.load(filters), v128.load(filters))))
    v128.store(output, f32x4.mul(highEnergy, f32x4.mul(v128.load(filters, 16), v128.load(filters, 16))), 16)
    store<f32>(output, sumLanes(f32x4.convert_i32x4_s(crossings)), 32)
    store<f32>(output, sumLanes(squares), 36)
    store<f32>(output, sumLanes(fourths), 40)
    store<f32>(output, 0, 44)
  }
}
