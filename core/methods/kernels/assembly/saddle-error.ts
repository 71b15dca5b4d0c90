// See `saddleErrors` in ../saddle-error.ts.
import { sumLanes } from './lanes/sum'

/** Beyond this, (1 + x) exp(−x) is under 2e-6. */
const SETTLED: f32 = 16

/** (1 + x) exp(−x) for x ≥ 0, to within 2e-5. The exponential is a Taylor polynomial at x / 16, squared four times. */
function remaining(unbounded: v128): v128 {
  const x = f32x4.pmin(unbounded, f32x4.splat(SETTLED))
  let power = f32x4.add(f32x4.mul(x, f32x4.splat(1.0 / (24 * 65536))), f32x4.splat(-1.0 / (6 * 4096)))
  power = f32x4.add(f32x4.mul(power, x), f32x4.splat(1.0 / (2 * 256)))
  power = f32x4.add(f32x4.mul(power, x), f32x4.splat(-1.0 / 16))
  power = f32x4.add(f32x4.mul(power, x), f32x4.splat(1))
  power = f32x4.mul(power, power)
  power = f32x4.mul(power, power)
  power = f32x4.mul(power, power)
  return f32x4.mul(f32x4.mul(power, power), f32x4.add(x, f32x4.splat(1)))
}

/** At `frames` lie `count` frame numbers; their levels and their weights follow at distances of `row` bytes. */
export function error(
  frames: usize,
  row: usize,
  count: i32,
  fallFrame: f64,
  fallRate: f32,
  fallBase: f32,
  fallAmplitude: f32,
  riseFrame: f64,
  riseRate: f32,
  riseBase: f32,
  riseAmplitude: f32,
): f32 {
  // Single precision would blur the times of a long recording, so they count from the first frame.
  const origin = load<i32>(frames)
  const fallAt = f32x4.splat(<f32>(fallFrame - origin))
  const riseAt = f32x4.splat(<f32>(riseFrame - origin))
  let left = i32x4(count, count - 1, count - 2, count - 3)
  let total = f32x4.splat(0)
  for (const end = frames + <usize>count * 4; frames < end; frames += 16) {
    const at = f32x4.convert_i32x4_s(i32x4.sub(v128.load(frames), i32x4.splat(origin)))
    const toFall = inline.always(remaining(f32x4.mul(f32x4.sub(at, fallAt), f32x4.splat(fallRate))))
    const toRise = inline.always(remaining(f32x4.mul(f32x4.sub(riseAt, at), f32x4.splat(riseRate))))
    const falling = f32x4.sub(f32x4.splat(fallBase), f32x4.mul(f32x4.splat(fallAmplitude), toFall))
    const rising = f32x4.sub(f32x4.splat(riseBase), f32x4.mul(f32x4.splat(riseAmplitude), toRise))
    const difference = f32x4.abs(f32x4.sub(f32x4.pmin(falling, rising), v128.load(frames + row)))
    const weighted = f32x4.mul(difference, v128.load(frames + 2 * row))
    total = f32x4.add(total, v128.and(weighted, i32x4.gt_s(left, i32x4.splat(0))))
    left = i32x4.sub(left, i32x4.splat(4))
  }
  return sumLanes(total)
}
