// Euclidean distances from one point to many. Points lie in blocks of eight, coordinate by coordinate.

export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

function combine(at: usize, distances: v128, greatest: bool): void {
  v128.store(at, greatest ? f32x4.pmax(v128.load(at), distances) : f32x4.add(v128.load(at), distances))
}

/** Adds each distance to its result, or with `greatest` keeps the greater of the two. */
export function distances(
  origin: usize,
  points: usize,
  blocks: i32,
  dimensions: i32,
  greatest: bool,
  results: usize,
): void {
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
    combine(results + block * 32, f32x4.sqrt(low), greatest)
    combine(results + block * 32 + 16, f32x4.sqrt(high), greatest)
  }
}
