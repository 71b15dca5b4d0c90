/** sin(x) for x up to π/2, by its series. */
function sine(x: v128): v128 {
  const square = f32x4.mul(x, x)
  let sum = f32x4.add(f32x4.splat(1.0 / 120), f32x4.mul(square, f32x4.splat(-1.0 / 5040)))
  sum = f32x4.add(f32x4.splat(-1.0 / 6), f32x4.mul(square, sum))
  return f32x4.mul(x, f32x4.add(f32x4.splat(1), f32x4.mul(square, sum)))
}

/** See `convolveAdaptively` in ../adaptive-hamming.ts. Each lane is one output sample, with a window of its own. */
export function convolve(input: usize, periods: usize, frames: i32, hop: i32, output: usize): void {
  const zero = f32x4.splat(0)
  const one = f32x4.splat(1)
  for (let frame = 0; frame < frames; frame++, periods += 4) {
    const from = load<f32>(periods)
    const to = load<f32>(periods, 4)
    const slope = f32x4.splat((to - from) / <f32>hop)
    const reach = <usize>(max(from, to) / 2 + 0.5) * 4
    let places = f32x4(0, 1, 2, 3)
    for (let i = 0; i < hop; i += 4, input += 16, output += 16) {
      const period = f32x4.add(f32x4.splat(from), f32x4.mul(slope, places))
      // The cosine advances by its second difference, which stays accurate for long windows.
      const halfStep = sine(f32x4.div(f32x4.splat(Mathf.PI), period))
      const bend = f32x4.mul(f32x4.splat(-4), f32x4.mul(halfStep, halfStep))
      let cosine = f32x4.splat(0.46)
      let change = f32x4.mul(bend, f32x4.splat(0.23))
      let inside = f32x4.mul(f32x4.sub(period, one), f32x4.splat(0.5))
      let sum = v128.load(input)
      for (let lag: usize = 4; lag <= reach; lag += 4) {
        cosine = f32x4.add(cosine, change)
        change = f32x4.add(change, f32x4.mul(bend, cosine))
        const weight = f32x4.mul(f32x4.add(cosine, f32x4.splat(0.54)), f32x4.pmin(f32x4.pmax(inside, zero), one))
        sum = f32x4.add(sum, f32x4.mul(weight, f32x4.add(v128.load(input - lag), v128.load(input + lag))))
        inside = f32x4.sub(inside, one)
      }
      v128.store(output, f32x4.div(sum, f32x4.mul(period, f32x4.splat(0.23))))
      places = f32x4.add(places, f32x4.splat(4))
    }
  }
}
