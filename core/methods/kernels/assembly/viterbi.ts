/**
 * See `likeliestPath` in ../viterbi.ts. A state is its row and its count of arcs, as integers; an arc is its source as an
 * integer and its score as a float. `totals` holds two rows of doubles, and the first ends as the last frame's.
 */
export function advance(
  scores: usize,
  rows: i32,
  frames: i32,
  states: usize,
  count: i32,
  arcs: usize,
  local: usize,
  totals: usize,
  taken: usize,
): void {
  const totalBytes = <usize>count * 8
  let earlier = totals
  let later = totals + totalBytes
  for (let frame = 1; frame < frames; frame++) {
    for (let row = 0; row < rows; row++)
      store<f64>(local + 8 * row, load<f32>(scores + 4 * (<usize>row * frames + frame)))
    taken += count
    let arc = arcs
    for (let at: usize = 0; at < totalBytes; at += 8) {
      // Which arc wins is unpredictable, so vector operations choose without a branch.
      let best = v128.load64_zero(earlier + at)
      let choice = 0
      for (let n = 1, last = load<i32>(states + at, 4); n <= last; n++, arc += 8) {
        const total = f64x2.add(
          v128.load64_zero(earlier + 8 * load<i32>(arc)),
          f64x2.promote_low_f32x4(v128.load32_zero(arc, 4)),
        )
        choice ^= (choice ^ n) & i32x4.extract_lane(f64x2.gt(total, best), 0)
        best = f64x2.pmax(best, total)
      }
      store<u8>(taken + (at >> 3), choice)
      store<f64>(later + at, f64x2.extract_lane(best, 0) + load<f64>(local + 8 * load<i32>(states + at)))
    }
    const spare = earlier
    earlier = later
    later = spare
  }
  memory.copy(totals, earlier, totalBytes)
}
