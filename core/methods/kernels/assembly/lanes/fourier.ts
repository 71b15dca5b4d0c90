// Four transforms at once, one in each lane. A complex value takes 32 bytes: the real parts, then the imaginary parts.
// `turns` holds the cosine and sine of each of `size` equal steps round the circle.

function storeTurned(address: usize, real: v128, imaginary: v128, turn: usize): void {
  const cosine = v128.load32_splat(turn)
  const sine = v128.load32_splat(turn, 4)
  v128.store(address, f32x4.add(f32x4.mul(real, cosine), f32x4.mul(imaginary, sine)))
  v128.store(address, f32x4.sub(f32x4.mul(imaginary, cosine), f32x4.mul(real, sine)), 16)
}

/** The forward transform of `count` values, in place, by radix 4 as far as it goes. Bins end in bit-reversed order. */
function transform(values: usize, count: i32, turns: usize, size: i32): void {
  const end = values + <usize>count * 32
  let span = count
  for (; span >= 4; span >>= 2) {
    const quarter = <usize>span * 8
    const turnBytes = <usize>(size / span) * 8
    for (let block = values; block < end; block += 4 * quarter) {
      let turn: usize = 0
      for (let a = block; a < block + quarter; a += 32) {
        const b = a + quarter
        const c = b + quarter
        const d = c + quarter
        const evenSumRe = f32x4.add(v128.load(a), v128.load(c))
        const evenGapRe = f32x4.sub(v128.load(a), v128.load(c))
        const evenSumIm = f32x4.add(v128.load(a, 16), v128.load(c, 16))
        const evenGapIm = f32x4.sub(v128.load(a, 16), v128.load(c, 16))
        const oddSumRe = f32x4.add(v128.load(b), v128.load(d))
        const oddGapRe = f32x4.sub(v128.load(b), v128.load(d))
        const oddSumIm = f32x4.add(v128.load(b, 16), v128.load(d, 16))
        const oddGapIm = f32x4.sub(v128.load(b, 16), v128.load(d, 16))
        v128.store(a, f32x4.add(evenSumRe, oddSumRe))
        v128.store(a, f32x4.add(evenSumIm, oddSumIm), 16)
        if (turn === 0) {
          v128.store(b, f32x4.sub(evenSumRe, oddSumRe))
          v128.store(b, f32x4.sub(evenSumIm, oddSumIm), 16)
          v128.store(c, f32x4.add(evenGapRe, oddGapIm))
          v128.store(c, f32x4.sub(evenGapIm, oddGapRe), 16)
          v128.store(d, f32x4.sub(evenGapRe, oddGapIm))
          v128.store(d, f32x4.add(evenGapIm, oddGapRe), 16)
        } else {
          inline.always(
            storeTurned(b, f32x4.sub(evenSumRe, oddSumRe), f32x4.sub(evenSumIm, oddSumIm), turns + 2 * turn),
          )
          inline.always(storeTurned(c, f32x4.add(evenGapRe, oddGapIm), f32x4.sub(evenGapIm, oddGapRe), turns + turn))
          inline.always(
            storeTurned(d, f32x4.sub(evenGapRe, oddGapIm), f32x4.add(evenGapIm, oddGapRe), turns + 3 * turn),
          )
        }
        turn += turnBytes
      }
    }
  }
  for (let a = values; span === 2 && a < end; a += 64) {
    const real = v128.load(a)
    const imaginary = v128.load(a, 16)
    v128.store(a, f32x4.add(real, v128.load(a, 32)))
    v128.store(a, f32x4.add(imaginary, v128.load(a, 48)), 16)
    v128.store(a, f32x4.sub(real, v128.load(a, 32)), 32)
    v128.store(a, f32x4.sub(imaginary, v128.load(a, 48)), 48)
  }
}

/**
 * Twice the spectrum of 2 × `count` real values, which are given in their natural order and are overwritten.
 * Writes bins 0 to `count` inclusive. `reversed` holds the bit reversal of each index below size / 2.
 */
export function transformReal(
  values: usize,
  count: i32,
  turns: usize,
  size: i32,
  reversed: usize,
  spectrum: usize,
): void {
  transform(values, count, turns, size)
  const spread = size / 2 / count
  for (let bin = 0; bin <= count / 2; bin++) {
    const own = values + <usize>load<i32>(reversed + <usize>(bin * spread) * 4) * 32
    const mirror = values + <usize>load<i32>(reversed + <usize>(((count - bin) & (count - 1)) * spread) * 4) * 32
    const evenRe = f32x4.add(v128.load(own), v128.load(mirror))
    const evenIm = f32x4.sub(v128.load(own, 16), v128.load(mirror, 16))
    const oddRe = f32x4.add(v128.load(own, 16), v128.load(mirror, 16))
    const oddIm = f32x4.sub(v128.load(mirror), v128.load(own))
    const cosine = v128.load32_splat(turns + <usize>(bin * spread) * 8)
    const sine = v128.load32_splat(turns + <usize>(bin * spread) * 8, 4)
    const turnedRe = f32x4.add(f32x4.mul(oddRe, cosine), f32x4.mul(oddIm, sine))
    const turnedIm = f32x4.sub(f32x4.mul(oddIm, cosine), f32x4.mul(oddRe, sine))
    const low = spectrum + <usize>bin * 32
    const high = spectrum + <usize>(count - bin) * 32
    v128.store(low, f32x4.add(evenRe, turnedRe))
    v128.store(low, f32x4.add(evenIm, turnedIm), 16)
    v128.store(high, f32x4.sub(evenRe, turnedRe))
    v128.store(high, f32x4.sub(turnedIm, evenIm), 16)
  }
}
