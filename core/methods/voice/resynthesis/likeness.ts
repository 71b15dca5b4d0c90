export function product(samples: Float32Array, from: number, other: number, width: number): number {
  let sum = 0
  for (let at = 0; at < width; at++) sum += samples[from + at] * samples[other + at]
  return sum
}

/** The `product` with the stretch at `other` and with the next three, which share their reading of the samples. */
function putFourProducts(samples: Float32Array, from: number, other: number, width: number, four: Float64Array): void {
  let first = 0
  let second = 0
  let third = 0
  let fourth = 0
  let a = samples[other]
  let b = samples[other + 1]
  let c = samples[other + 2]
  for (let at = 0; at < width; at++) {
    const own = samples[from + at]
    const d = samples[other + at + 3]
    first += own * a
    second += own * b
    third += own * c
    fourth += own * d
    a = b
    b = c
    c = d
  }
  four[0] = first
  four[1] = second
  four[2] = third
  four[3] = fourth
}

const FOUR = new Float64Array(4)

/**
 * The normalised correlation of the `width` samples around `centre` with those at each of `count` lags, from `firstLag`
 * on. It is 0 where either stretch is silent or reaches outside the samples.
 */
export function likenessAtLags(
  samples: Float32Array,
  { centre, width }: { centre: number; width: number },
  firstLag: number,
  count: number,
): Float64Array {
  const likeness = new Float64Array(count)
  const from = Math.round(centre - width / 2) | 0
  const first = Math.max(0, from + firstLag) | 0
  const pastLast = Math.min(from + firstLag + count, samples.length - width) | 0
  if (from < 0 || from + width > samples.length || first >= pastLast) return likeness
  const ownPower = product(samples, from, from, width)
  for (let other = first, power = product(samples, first, first, width); other < pastLast; other++) {
    const place = (other - first) % 4
    const isInFour = other - place + 4 <= pastLast
    if (isInFour && place === 0) putFourProducts(samples, from, other, width, FOUR)
    const shared = isInFour ? FOUR[place] : product(samples, from, other, width)
    if (ownPower * power > 0) likeness[other - from - firstLag] = shared / Math.sqrt(ownPower * power)
    power += samples[other + width] ** 2 - samples[other] ** 2
  }
  return likeness
}

export function indexOfGreatest(values: Float64Array): number {
  let best = 0
  for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index
  return best
}

/** The level of a linear mix of two sounds of equal level, which sinks in the middle unless they are alike. */
export function crossfadeLevel(share: number, likeness: number): number {
  return Math.sqrt(1 - 2 * share * (1 - share) * (1 - Math.max(0, likeness)))
}
