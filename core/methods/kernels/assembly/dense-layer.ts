/** See `applyLayer` in ../dense-layer.ts. `units` is a multiple of 4, and there is room for an even number of rows. */
export function apply(
  rows: usize,
  count: i32,
  stride: i32,
  offsets: usize,
  inputs: i32,
  weights: usize,
  biases: usize,
  units: i32,
  lowest: f32,
  output: usize,
): void {
  const unitBytes = <usize>units * 4
  const floor = f32x4.splat(lowest)
  const offsetsEnd = offsets + <usize>inputs * 4
  // Two rows at a time share each load of the weights.
  for (let row = 0; row < count; row += 2) {
    const next = row + 1 < count ? rows + <usize>stride * 4 : rows
    let at: usize = 0
    for (; at + 64 <= unitBytes; at += 64) {
      let a = v128.load(biases + at)
      let b = v128.load(biases + at, 16)
      let c = v128.load(biases + at, 32)
      let d = v128.load(biases + at, 48)
      let e = a
      let f = b
      let g = c
      let h = d
      let column = weights + at
      for (let input = offsets; input < offsetsEnd; input += 4) {
        const offset = <usize>load<i32>(input) * 4
        const first = v128.load32_splat(rows + offset)
        const second = v128.load32_splat(next + offset)
        let weight = v128.load(column)
        a = f32x4.add(a, f32x4.mul(first, weight))
        e = f32x4.add(e, f32x4.mul(second, weight))
        weight = v128.load(column, 16)
        b = f32x4.add(b, f32x4.mul(first, weight))
        f = f32x4.add(f, f32x4.mul(second, weight))
        weight = v128.load(column, 32)
        c = f32x4.add(c, f32x4.mul(first, weight))
        g = f32x4.add(g, f32x4.mul(second, weight))
        weight = v128.load(column, 48)
        d = f32x4.add(d, f32x4.mul(first, weight))
        h = f32x4.add(h, f32x4.mul(second, weight))
        column += unitBytes
      }
      v128.store(output + at, f32x4.pmax(a, floor))
      v128.store(output + at, f32x4.pmax(b, floor), 16)
      v128.store(output + at, f32x4.pmax(c, floor), 32)
      v128.store(output + at, f32x4.pmax(d, floor), 48)
      v128.store(output + unitBytes + at, f32x4.pmax(e, floor))
      v128.store(output + unitBytes + at, f32x4.pmax(f, floor), 16)
      v128.store(output + unitBytes + at, f32x4.pmax(g, floor), 32)
      v128.store(output + unitBytes + at, f32x4.pmax(h, floor), 48)
    }
    for (; at < unitBytes; at += 16) {
      let a = v128.load(biases + at)
      let e = a
      let column = weights + at
      for (let input = offsets; input < offsetsEnd; input += 4) {
        const offset = <usize>load<i32>(input) * 4
        a = f32x4.add(a, f32x4.mul(v128.load32_splat(rows + offset), v128.load(column)))
        e = f32x4.add(e, f32x4.mul(v128.load32_splat(next + offset), v128.load(column)))
        column += unitBytes
      }
      v128.store(output + at, f32x4.pmax(a, floor))
      v128.store(output + unitBytes + at, f32x4.pmax(e, floor))
    }
    rows += <usize>stride * 8
    output += 2 * unitBytes
  }
}
