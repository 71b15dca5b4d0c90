// See `advanceSurvivors` in ../contour-search.ts. The low five bits of a sum carry the step that gave it, so one
// integer maximum finds both the best score and its back-pointer.
const REACH = 12
const BLOCK = 8
const ROW_BYTES = 4 * (2 * REACH + 2 * BLOCK)
const STEP_BITS = 5
const OUTSIDE = -(1 << 30)
const LOST = -(1 << 29)

/** `totals` and `steps` have REACH + BLOCK spare places on each side, `next` and `moves` BLOCK at the end. */
export function advance(
  scores: usize,
  weights: usize,
  frames: i32,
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
    for (let at: usize = 0; at < stateBytes; at += 4 * BLOCK) {
      let low = i32x4.splat(i32.MIN_VALUE)
      let high = low
      let source = at - 4 * REACH
      for (let column = 2 * REACH + BLOCK - 1; column >= 0; column--) {
        const total = v128.load32_splat(totals + source)
        const row = table + <usize>(load<i32>(steps + source) * ROW_BYTES + column * 4)
        low = i32x4.max_s(low, i32x4.add(total, v128.load(row)))
        high = i32x4.max_s(high, i32x4.add(total, v128.load(row, 16)))
        source += 4
      }
      v128.store(next + at, low)
      v128.store(next + at, high, 16)
    }
    const units = f32x4.splat(load<f32>(weights + <usize>frame * 4) * unitsPerNat)
    for (let at: usize = 0; at < stateBytes; at += 16) {
      const sum = v128.load(next + at)
      const step = v128.and(sum, stepMask)
      const score = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(scores + at), units))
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
    scores += stateBytes
    moves += <usize>states
  }
}
