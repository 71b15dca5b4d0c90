import { sumLanes } from './lanes/sum'

/** See `applyPolyphase` in ../polyphase.ts. */
export function filter(
  input: usize,
  bank: usize,
  taps: i32,
  phases: i32,
  first: f64,
  stride: f64,
  output: usize,
  count: i32,
): void {
  const rowBytes = <usize>taps * 4
  for (let i = 0; i < count; i++) {
    const position = first + <f64>i * stride
    const whole = Math.floor(position)
    const samples = input + <usize>(<i32>whole) * 4
    const row = bank + <usize>(<i32>((position - whole) * <f64>phases + 0.5)) * rowBytes
    let even = f32x4.splat(0)
    let odd = f32x4.splat(0)
    for (let at: usize = 0; at < rowBytes; at += 32) {
      even = f32x4.add(even, f32x4.mul(v128.load(samples + at), v128.load(row + at)))
      odd = f32x4.add(odd, f32x4.mul(v128.load(samples + at, 16), v128.load(row + at, 16)))
    }
    store<f32>(output + <usize>i * 4, sumLanes(f32x4.add(even, odd)))
  }
}

/** See `convolve` in ../polyphase.ts. Writes whole groups of eight outputs. */
export function convolve(input: usize, weights: usize, taps: i32, output: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 32) {
    let low = f32x4.splat(0)
    let high = f32x4.splat(0)
    for (let tap: usize = 0; tap < <usize>taps * 4; tap += 4) {
      const weight = v128.load32_splat(weights + tap)
      low = f32x4.add(low, f32x4.mul(weight, v128.load(input + at + tap)))
      high = f32x4.add(high, f32x4.mul(weight, v128.load(input + at + tap, 16)))
    }
    v128.store(output + at, low)
    v128.store(output + at, high, 16)
  }
}
