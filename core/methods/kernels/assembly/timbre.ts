// See `timbreOfSteps` in ../timbre.ts.
import { logarithm } from './lanes/logarithm'
import { sumEach } from './lanes/sum'

const ROW: usize = 48
/** The first two cosines over eight bands, for the lower four; the upper four mirror them. */
const COSINES = memory.data<f32>([
  0.98078528, 0.83146961, 0.55557023, 0.19509032, 0.92387953, 0.38268343, -0.38268343, -0.92387953,
])
const FIFTEEN_DB: f32 = <f32>(1.5 * Math.LN10)

function windowed(at: usize): v128 {
  const outer = f32x4.add(v128.load(at - 2 * ROW), v128.load(at + 2 * ROW))
  const inner = f32x4.mul(f32x4.splat(3), f32x4.add(v128.load(at - ROW), v128.load(at + ROW)))
  const sum = f32x4.add(f32x4.add(outer, inner), f32x4.mul(f32x4.splat(4), v128.load(at)))
  return f32x4.mul(sum, f32x4.splat(1.0 / 12))
}

export function timbre(row: usize, frames: i32, hop: f32, faintests: usize, output: usize): void {
  for (let frame = 0; frame < frames; frame++, row += ROW, faintests += 4, output += 32) {
    const faintest = v128.load32_splat(faintests)
    const overFaintest = f32x4.div(f32x4.splat(1), faintest)
    const one = f32x4.splat(1)
    const low = f32x4.mul(inline.always(windowed(row)), overFaintest)
    const high = f32x4.mul(inline.always(windowed(row + 16)), overFaintest)
    const lowLog = inline.always(logarithm(f32x4.add(low, one)))
    const highLog = inline.always(logarithm(f32x4.add(v128.shuffle<f32>(high, high, 3, 2, 1, 0), one)))
    const tilts = f32x4.mul(v128.load(COSINES), f32x4.sub(lowLog, highLog))
    const dominances = f32x4.mul(v128.load(COSINES, 16), f32x4.add(lowLog, highLog))
    const bands = inline.always(sumEach(f32x4.add(low, high), tilts, dominances, one))

    // Lane 1 has the squared differences, and lane 2 their fourth powers.
    let sums = f32x4.splat(0)
    let roots: f32 = 0
    const least = load<f32>(faintests)
    for (let step = row - 4 * ROW; step <= row + 4 * ROW; step += ROW) {
      sums = f32x4.add(sums, v128.load(step, 32))
      roots += sqrt<f32>(load<f32>(step, 36) + least)
    }
    const squares = f32x4.extract_lane(sums, 1) / 9 + least
    const fourths = (hop * f32x4.extract_lane(sums, 2)) / 9 + 3 * least * least
    const kurtosis = min<f32>(100, fourths / (squares * squares))
    const logs = inline.always(
      logarithm(f32x4(max(1, f32x4.extract_lane(high, 0)), max(1, f32x4.extract_lane(high, 3)), kurtosis, 1)),
    )
    const crossings = f32x4.extract_lane(inline.always(windowed(row + 32)), 0) / hop
    store<f32>(output, 4 * crossings * (1 - 8 / (f32x4.extract_lane(bands, 0) + 8)) - 1)
    store<f32>(output, f32x4.extract_lane(bands, 1) / 8 - 0.5, 4)
    store<f32>(output, f32x4.extract_lane(bands, 2) / -4, 8)
    store<f32>(output, min<f32>(2, f32x4.extract_lane(logs, 0) / FIFTEEN_DB - <f32>8 / 3) + 0.5, 12)
    store<f32>(output, min<f32>(2, f32x4.extract_lane(logs, 1) / FIFTEEN_DB - <f32>8 / 3) + 1, 16)
    store<f32>(output, 2 * sqrt<f32>((load<f32>(row, 36) + least) / squares) - 2, 20)
    store<f32>(output, f32x4.extract_lane(logs, 2) - 1.5, 24)
    store<f32>(output, 4 * sqrt<f32>(max<f32>(0, 1 - (roots * roots) / (81 * squares))) - 1, 28)
  }
}
