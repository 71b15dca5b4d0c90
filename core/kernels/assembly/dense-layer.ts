/** See `applyLayer` in ../dense-layer.ts. `units` is a multiple of 16. */
export function apply(
  rows: usize,
  count: i32,
  stride: i32,
  offsets: usize,
  inputs: i32,
  weights: usize,
  biases: usize,
  units: i32,
  output: usize,
): void {
  const unitBytes = <usize>units * 4
  const zero = f32x4.splat(0)
  for (let row = 0; row < count; row++) {
    for (let at: usize = 0; at < unitBytes; at += 64) {
      let a = v128.load(biases + at)
      let b = v128.load(biases + at, 16)
      let c = v128.load(biases + at, 32)
      let d = v128.load(biases + at, 48)
      let column = weights + at
      for (let input: usize = 0; input < <usize>inputs * 4; input += 4) {
        const value = v128.load32_splat(rows + <usize>load<i32>(offsets + input) * 4)
        a = f32x4.add(a, f32x4.mul(value, v128.load(column)))
        b = f32x4.add(b, f32x4.mul(value, v128.load(column, 16)))
        c = f32x4.add(c, f32x4.mul(value, v128.load(column, 32)))
        d = f32x4.add(d, f32x4.mul(value, v128.load(column, 48)))
        column += unitBytes
      }
      v128.store(output + at, f32x4.pmax(a, zero))
      v128.store(output + at, f32x4.pmax(b, zero), 16)
      v128.store(output + at, f32x4.pmax(c, zero), 32)
      v128.store(output + at, f32x4.pmax(d, zero), 48)
    }
    rows += <usize>stride * 4
    output += unitBytes
  }
}
