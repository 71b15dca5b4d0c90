import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  cepstra(
    samples: number,
    hop: number,
    frames: number,
    window: number,
    size: number,
    logWeights: number,
    magnitudeWeights: number,
    floor: number,
    starts: number,
    weights: number,
    points: number,
    turns: number,
    reversed: number,
    work: number,
    output: number,
  ): void
}

const open = scratchKernel<Exports>('cepstrum')

export const INTERPOLATION_TAPS = 8

/**
 * A frame's magnitudes m become `logWeights × ln(m / mean m + floor) + magnitudeWeights × m / Σ(magnitudeWeights × m)`,
 * which is the same at any gain. The inverse transform of that is read at a list of quefrencies.
 */
export interface CepstrumPlan {
  /** As long as the transform: a power of two, at least 16. */
  window: Float32Array
  /** One weight for each bin below half the rate. */
  logWeights: Float32Array
  magnitudeWeights: Float32Array
  floor: number
  /** For each quefrency, the first of the INTERPOLATION_TAPS samples that it is read from, and their weights. */
  starts: Int32Array
  interpolation: Float32Array
}

interface FourierTables {
  turns: Float32Array
  reversed: Int32Array
}

const tablesBySize = new Map<number, FourierTables>()

function fourierTables(size: number): FourierTables {
  const turns = new Float32Array(2 * size).map((_, i) => (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / size))
  const reversed = new Int32Array(size / 2)
  for (let i = 1; i < reversed.length; i++) reversed[i] = (reversed[i >> 1] >> 1) + (i % 2) * (size / 4)
  return { turns, reversed }
}

/** One row of quefrencies for each frame. Frame i starts at sample i × hop. */
export function computeCepstra(samples: Float32Array, hop: number, frames: number, plan: CepstrumPlan): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const size = plan.window.length
  const points = plan.starts.length
  const tables = tablesBySize.get(size) ?? fourierTables(size)
  tablesBySize.set(size, tables)
  const output = reserve(4 * points * (frames + 3))
  kernel.cepstra(
    put(samples),
    hop,
    frames,
    put(plan.window),
    size,
    put(plan.logWeights),
    put(plan.magnitudeWeights),
    plan.floor,
    put(plan.starts),
    put(plan.interpolation),
    points,
    put(tables.turns),
    put(tables.reversed),
    reserve(48 * (size + 2)),
    output,
  )
  return floats(output, points * frames).slice()
}
