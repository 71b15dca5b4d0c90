// Each lane holds one of four successive frames.

const STREAMS = 3
const ORDER = 13
const GAUSSIAN_BYTES = 4 * (2 * ORDER + 1)

/** For x ≤ 0, to a relative error of 1e-4. Values under e⁻⁴⁰ are raised to it, which keeps products from being denormal. */
function exponential(x: v128): v128 {
  const octaves = f32x4.mul(f32x4.pmax(x, f32x4.splat(-40)), f32x4.splat(1.442695))
  // Adding 1.5 × 2²³ rounds to a whole number, and leaves it in the lowest bits.
  const shifted = f32x4.add(octaves, f32x4.splat(12582912))
  const rest = f32x4.sub(octaves, f32x4.sub(shifted, f32x4.splat(12582912)))
  let power = f32x4.add(f32x4.mul(rest, f32x4.splat(0.05517166)), f32x4.splat(0.24261113))
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(0.69326097))
  power = f32x4.add(f32x4.mul(rest, power), f32x4.splat(0.99992806))
  return i32x4.add(power, i32x4.shl(shifted, 23))
}

/** By the series of 2 artanh((m − 1) / (m + 1)) for the mantissa m. */
function logarithm(x: v128): v128 {
  const one = f32x4.splat(1)
  const exponent = f32x4.convert_i32x4_s(i32x4.sub(i32x4.shr_u(x, 23), i32x4.splat(127)))
  const mantissa = v128.or(v128.and(x, i32x4.splat(0x7fffff)), one)
  const ratio = f32x4.div(f32x4.sub(mantissa, one), f32x4.add(mantissa, one))
  const square = f32x4.mul(ratio, ratio)
  let series = f32x4.add(f32x4.mul(square, f32x4.splat(0.44)), f32x4.splat(0.6655))
  series = f32x4.add(f32x4.mul(square, series), f32x4.splat(2))
  return f32x4.add(f32x4.mul(ratio, series), f32x4.mul(exponent, f32x4.splat(0.6931472)))
}

function squaredDistance(values: usize, gaussian: usize, dimension: usize): v128 {
  const scaled = f32x4.mul(v128.load(values + 16 * dimension), v128.load32_splat(gaussian + 8 * dimension, 4))
  const distance = f32x4.sub(scaled, v128.load32_splat(gaussian + 8 * dimension, 8))
  return f32x4.mul(distance, distance)
}

function fourDistances(values: usize, gaussian: usize, first: usize): v128 {
  return f32x4.add(
    f32x4.add(
      inline.always(squaredDistance(values, gaussian, first)),
      inline.always(squaredDistance(values, gaussian, first + 1)),
    ),
    f32x4.add(
      inline.always(squaredDistance(values, gaussian, first + 2)),
      inline.always(squaredDistance(values, gaussian, first + 3)),
    ),
  )
}

/** See `scoreMixtures` in ../tied-mixtures.ts. `size` is even. */
export function score(
  frames: usize,
  quads: i32,
  gaussians: usize,
  size: i32,
  weights: usize,
  mixtures: i32,
  densities: usize,
  output: usize,
): void {
  const streamBytes = <usize>size * 16
  for (let quad = 0; quad < quads; quad++) {
    let gaussian = gaussians
    let scale = f32x4.splat(0)
    for (let stream = 0; stream < STREAMS; stream++, frames += 16 * ORDER) {
      const first = densities + stream * streamBytes
      let highest = f32x4.splat(-f32.MAX_VALUE)
      for (let at = first; at < first + streamBytes; at += 16, gaussian += GAUSSIAN_BYTES) {
        const distance = f32x4.add(
          f32x4.add(
            inline.always(fourDistances(frames, gaussian, 0)),
            inline.always(fourDistances(frames, gaussian, 4)),
          ),
          f32x4.add(
            inline.always(fourDistances(frames, gaussian, 8)),
            inline.always(squaredDistance(frames, gaussian, 12)),
          ),
        )
        const density = f32x4.sub(v128.load32_splat(gaussian), distance)
        highest = f32x4.pmax(highest, density)
        v128.store(at, density)
      }
      for (let at = first; at < first + streamBytes; at += 16) {
        v128.store(at, inline.always(exponential(f32x4.sub(v128.load(at), highest))))
      }
      scale = f32x4.add(scale, highest)
    }
    let weight = weights
    for (let mixture = 0; mixture < mixtures; mixture++) {
      let product = f32x4.splat(1)
      for (let at = densities; at < densities + STREAMS * streamBytes;) {
        let even = f32x4.splat(0)
        let odd = even
        for (const end = at + streamBytes; at < end; at += 32, weight += 8) {
          even = f32x4.add(even, f32x4.mul(v128.load(at), v128.load32_splat(weight)))
          odd = f32x4.add(odd, f32x4.mul(v128.load(at, 16), v128.load32_splat(weight, 4)))
        }
        product = f32x4.mul(product, f32x4.add(even, odd))
      }
      v128.store(output + <usize>(mixture * quads + quad) * 16, f32x4.add(inline.always(logarithm(product)), scale))
    }
  }
}
