// See `advanceSurvivors` in ../contour-search.ts. The low five bits of a sum carry the step that gave it, so one
// integer maximum finds both the best score and its back-pointer.
const REACH = 12
const ROW_BYTES = 128
const STEP_BITS = 5
const OUTSIDE = -(1 << 30)
const LOST = -(1 << 29)

/** Four neighbouring states reach 28, whose best sums so far stay in seven registers that slide along the grid. */
function extend(totals: usize, steps: usize, stateBytes: usize, table: usize, next: usize): void {
  const none = i32x4.splat(i32.MIN_VALUE)
  let a = none
  let b = none
  let c = none
  let d = none
  let e = none
  let f = none
  let target = next - 4 * REACH
  for (let at: usize = 0; at < stateBytes; at += 16, target += 16) {
    let g = none
    for (let lane: usize = 0; lane < 16; lane += 4) {
      const total = v128.load32_splat(totals + at + lane)
      const row = table + <usize>load<i32>(steps + at + lane) * ROW_BYTES + 12 - lane
      a = i32x4.max_s(a, i32x4.add(total, v128.load(row)))
      b = i32x4.max_s(b, i32x4.add(total, v128.load(row, 16)))
      c = i32x4.max_s(c, i32x4.add(total, v128.load(row, 32)))
      d = i32x4.max_s(d, i32x4.add(total, v128.load(row, 48)))
      e = i32x4.max_s(e, i32x4.add(total, v128.load(row, 64)))
      f = i32x4.max_s(f, i32x4.add(total, v128.load(row, 80)))
      g = i32x4.max_s(g, i32x4.add(total, v128.load(row, 96)))
    }
    v128.store(target, a)
    a = b
    b = c
    c = d
    d = e
    e = f
    f = g
  }
  v128.store(target, a)
  v128.store(target, b, 16)
  v128.store(target, c, 32)
}

/** `totals`, `steps`, `next` and `moves` have four spare places at the end, and `next` has REACH before it. */
export function advance(
  scores: usize,
  weights: usize,
  frames: i32,
  rowShift: i32,
  states: i32,
  table: usize,
  totals: usize,
  steps: usize,
  next: usize,
  moves: usize,
  unitsPerNat: f32,
): void {
  const stateBytes = <usize>states * 4
  const stepMask = i32x4.splat((1 << STEP_BITS) - 1)
  for (let frame = 0; frame < frames; frame++) {
    extend(totals, steps, stateBytes, table, next)
    const units = f32x4.splat(load<f32>(weights + <usize>frame * 4) * unitsPerNat * 0.5)
    const earlier = scores + <usize>(frame >> rowShift) * stateBytes
    const later = scores + <usize>((frame + rowShift) >> rowShift) * stateBytes
    for (let at: usize = 0; at < stateBytes; at += 16) {
      const sum = v128.load(next + at)
      const step = v128.and(sum, stepMask)
      const score = i32x4.trunc_sat_f32x4_s(f32x4.mul(f32x4.add(v128.load(earlier + at), v128.load(later + at)), units))
      const narrow = i16x8.narrow_i32x4_u(step, step)
      v128.store(steps + at, step)
      v128.store32_lane(moves + at / 4, i8x16.narrow_i16x8_u(narrow, narrow), 0)
      v128.store(totals + at, i32x4.add(v128.andnot(sum, stepMask), i32x4.shl(score, STEP_BITS)))
    }
    v128.store(totals + stateBytes, i32x4.splat(OUTSIDE))
    let best = i32x4.splat(OUTSIDE)
    for (let at: usize = 0; at < stateBytes; at += 16) best = i32x4.max_s(best, v128.load(totals + at))
    best = i32x4.max_s(best, v128.shuffle<i32>(best, best, 2, 3, 0, 1))
    best = i32x4.max_s(best, v128.shuffle<i32>(best, best, 1, 0, 3, 2))
    for (let at: usize = 0; at < stateBytes; at += 16) {
      v128.store(totals + at, i32x4.max_s(i32x4.sub(v128.load(totals + at), best), i32x4.splat(LOST)))
    }
    v128.store(totals + stateBytes, i32x4.splat(OUTSIDE))
    moves += <usize>states
  }
}
