// Euclidean distances from one point to many. Points lie in blocks of eight, coordinate by coordinate.

export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

export function distances(origin: usize, points: usize, blocks: i32, dimensions: i32, results: usize): void {
  for (let block = 0; block < blocks; block++) {
    let low = f32x4.splat(0)
    let high = low
    for (let at = origin, end = origin + dimensions * 4; at < end; at += 4, points += 32) {
      const coordinate = v128.load32_splat(at)
      const lowGap = f32x4.sub(v128.load(points), coordinate)
      const highGap = f32x4.sub(v128.load(points, 16), coordinate)
      low = f32x4.add(low, f32x4.mul(lowGap, lowGap))
      high = f32x4.add(high, f32x4.mul(highGap, highGap))
    }
    v128.store(results + block * 32, f32x4.sqrt(low))
    v128.store(results + block * 32, f32x4.sqrt(high), 16)
  }
}
