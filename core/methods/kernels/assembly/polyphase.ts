import { sumEach } from './lanes/sum'

/** Adds the products of eight samples and eight weights. */
function accumulate(sum: v128, samples: usize, low: v128, high: v128): v128 {
  return f32x4.add(sum, f32x4.add(f32x4.mul(v128.load(samples), low), f32x4.mul(v128.load(samples, 16), high)))
}

/** With a whole stride every output takes the same row. */
function decimate(input: usize, row: usize, rowBytes: usize, strideBytes: usize, output: usize, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    let a = f32x4.splat(0)
    let b = a
    let c = a
    let d = a
    const second = input + strideBytes
    const third = second + strideBytes
    const fourth = third + strideBytes
    for (let at: usize = 0; at < rowBytes; at += 32) {
      const low = v128.load(row + at)
      const high = v128.load(row + at, 16)
      a = inline.always(accumulate(a, input + at, low, high))
      b = inline.always(accumulate(b, second + at, low, high))
      c = inline.always(accumulate(c, third + at, low, high))
      d = inline.always(accumulate(d, fourth + at, low, high))
    }
    v128.store(output + <usize>i * 4, inline.always(sumEach(a, b, c, d)))
    input = fourth + strideBytes
  }
}

function weigh(input: usize, bank: usize, rowBytes: usize, phases: i32, position: f64): v128 {
  const whole = <i32>position
  const samples = input + <usize>whole * 4
  const row = bank + <usize>(<i32>((position - <f64>whole) * <f64>phases + 0.5)) * rowBytes
  let sum = f32x4.splat(0)
  for (let at: usize = 0; at < rowBytes; at += 32) {
    sum = inline.always(accumulate(sum, samples + at, v128.load(row + at), v128.load(row + at, 16)))
  }
  return sum
}

/** See `applyPolyphase` in ../polyphase.ts. Writes whole groups of four outputs, and reads the input for them. */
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
  if (first === 0 && stride === Math.floor(stride)) {
    decimate(input, bank, rowBytes, <usize>stride * 4, output, count)
    return
  }
  for (let i = 0; i < count; i += 4) {
    const a = inline.always(weigh(input, bank, rowBytes, phases, first + <f64>i * stride))
    const b = inline.always(weigh(input, bank, rowBytes, phases, first + <f64>(i + 1) * stride))
    const c = inline.always(weigh(input, bank, rowBytes, phases, first + <f64>(i + 2) * stride))
    const d = inline.always(weigh(input, bank, rowBytes, phases, first + <f64>(i + 3) * stride))
    v128.store(output + <usize>i * 4, inline.always(sumEach(a, b, c, d)))
  }
}

/** See `convolve` in ../polyphase.ts. Writes whole groups of 32 outputs, and reads the input for them. */
export function convolve(input: usize, weights: usize, taps: i32, output: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 128) {
    let a = f32x4.splat(0)
    let b = a
    let c = a
    let d = a
    let e = a
    let f = a
    let g = a
    let h = a
    for (let tap: usize = 0; tap < <usize>taps * 4; tap += 4) {
      const weight = v128.load32_splat(weights + tap)
      const samples = input + at + tap
      a = f32x4.add(a, f32x4.mul(weight, v128.load(samples)))
      b = f32x4.add(b, f32x4.mul(weight, v128.load(samples, 16)))
      c = f32x4.add(c, f32x4.mul(weight, v128.load(samples, 32)))
      d = f32x4.add(d, f32x4.mul(weight, v128.load(samples, 48)))
      e = f32x4.add(e, f32x4.mul(weight, v128.load(samples, 64)))
      f = f32x4.add(f, f32x4.mul(weight, v128.load(samples, 80)))
      g = f32x4.add(g, f32x4.mul(weight, v128.load(samples, 96)))
      h = f32x4.add(h, f32x4.mul(weight, v128.load(samples, 112)))
    }
    v128.store(output + at, a)
    v128.store(output + at, b, 16)
    v128.store(output + at, c, 32)
    v128.store(output + at, d, 48)
    v128.store(output + at, e, 64)
    v128.store(output + at, f, 80)
    v128.store(output + at, g, 96)
    v128.store(output + at, h, 112)
  }
}
