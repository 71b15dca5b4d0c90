/**
 * The expectation step of HSMM training. With c a leaf's weight, a frame o scores
 *
 *     plain   N(o; μ, σ)
 *     MSD     for each of its values, c N(o; μ, σ) where it is voiced and 1 − c where it is not
 *     GTD     c N(o; μ, σ) + (1 − c) N(o; μ_uv, σ_uv), the last Gaussian being the same in every state
 *
 * Each unit has rows of its own, so the result does not depend on how units are shared out.
 */
import { DURATION_PARTS, type Expectation, type Paths } from './expectation.ts'
import { partsOf } from './observations.ts'
import { rowLength } from './statistics.ts'
import { STATES, type Gaussian } from '../model-set.ts'
import { scratchKernel, type Scratch } from '../../kernels/scratch-kernel.ts'

interface Exports {
  gather(streams: number, streamCount: number, firstFrames: number, units: number, ...rest: number[]): void
}

const open = scratchKernel<Exports>('hsmm-expectation')

const PATH_CODES: Record<Paths, number> = { all: 0, best: 1, even: 2 }
/** Units are copied to the kernel so many at a time, since its memory never shrinks. */
const BLOCK_UNITS = 128
/** The states, and GTD's shared Gaussian. */
const LANES = STATES + 1
const DOUBLES_PER_VALUE = 4
const SCRATCH_DOUBLES_PER_FRAME = 44

/** Lays the leaves out for the kernel, and gives the address of each. `size` values share a weight. */
function putLeaves(
  { reserve, doubles }: Scratch<Exports>,
  leaves: (Gaussian & { weights?: number[] })[],
  { parts, size }: { parts: number; size: number },
): (leaf: number) => number {
  const length = DOUBLES_PER_VALUE * parts * size
  const address = reserve(8 * length * leaves.length)
  const table = doubles(address, length * leaves.length)
  leaves.forEach(({ means, variances, weights }, leaf) => {
    for (let value = 0, at = leaf * length; value < parts * size; value++, at += DOUBLES_PER_VALUE) {
      const weight = value % size === 0 ? weights?.[value / size] : undefined
      table[at] = means[value]
      table[at + 1] = -0.5 / variances[value]
      table[at + 2] = Math.log(weight ?? 1) - 0.5 * Math.log(2 * Math.PI * variances[value])
      table[at + 3] = Math.log(1 - (weight ?? 0))
    }
  })
  return (leaf) => address + 8 * length * leaf
}

export function gatherStatistics({ observations, parameters, paths, units, statistics }: Expectation): void {
  const scratch = open()
  const { kernel, reserve, put, doubles, floats, integers, bytes } = scratch
  const { firstFrames } = observations
  const framesOf = (unit: number, count: number): number =>
    firstFrames[Math.min(units[1], unit + count)] - firstFrames[unit]
  let [unitFrames, blockFrames] = [0, 0]
  for (let unit = units[0]; unit < units[1]; unit++) {
    unitFrames = Math.max(unitFrames, framesOf(unit, 1))
    blockFrames = Math.max(blockFrames, framesOf(unit, BLOCK_UNITS))
  }

  const streams = observations.streams.map((stream, index) => {
    const { states, unvoiced } = parameters.streams[index]
    const parts = partsOf(stream)
    const length = rowLength(parts)
    return {
      ...{ stream, states, length, size: parts.size, sums: statistics.streams[index] },
      leafAddresses: states.map(({ leaves }) => putLeaves(scratch, leaves, parts)),
      shared: putLeaves(scratch, unvoiced ? [unvoiced] : states[0].leaves.slice(0, 1), parts)(0),
      values: reserve(4 * blockFrames * stream.width),
      voiced: reserve(blockFrames),
      leaves: reserve(4 * LANES * BLOCK_UNITS),
      rows: reserve(8 * LANES * BLOCK_UNITS * length),
      shares: reserve(8 * LANES * unitFrames),
    }
  })
  const records = put(
    Int32Array.from(
      streams.flatMap(({ stream: { width, aligns, kind }, values, voiced, leaves, rows, shares, size, length }) => [
        ...[values, voiced, leaves, rows, shares],
        ...[width, size, 8 * length, Number(aligns), Number(kind === 'gtd')],
      ]),
    ),
  )
  const durationAddress = putLeaves(scratch, parameters.durations.leaves, DURATION_PARTS)
  const durationLength = rowLength(DURATION_PARTS)
  const [starts, durations] = [reserve(4 * (BLOCK_UNITS + 1)), reserve(4 * BLOCK_UNITS)]
  const [durationRows, likelihoods] = [reserve(8 * BLOCK_UNITS * durationLength), reserve(8 * BLOCK_UNITS)]
  const work = reserve(8 * SCRATCH_DOUBLES_PER_FRAME * (unitFrames + 4))

  for (let first = units[0]; first < units[1]; first += BLOCK_UNITS) {
    const count = Math.min(BLOCK_UNITS, units[1] - first)
    const [from, to] = [firstFrames[first], firstFrames[first + count]]
    const [toStarts, toDurations] = [integers(starts, count + 1), integers(durations, count)]
    for (let at = 0; at <= count; at++) toStarts[at] = firstFrames[first + at] - from
    for (let at = 0; at < count; at++) toDurations[at] = durationAddress(parameters.durations.leafOfUnit[first + at])
    for (const { stream, states, leafAddresses, shared, values, voiced, leaves } of streams) {
      floats(values, (to - from) * stream.width).set(stream.values.subarray(from * stream.width, to * stream.width))
      if (stream.voiced) bytes(voiced, to - from).set(stream.voiced.subarray(from, to))
      const toLeaves = integers(leaves, LANES * count).fill(shared)
      states.forEach(({ leafOfUnit }, state) => {
        for (let at = 0; at < count; at++) toLeaves[at * LANES + state] = leafAddresses[state](leafOfUnit[first + at])
      })
    }
    kernel.gather(records, streams.length, starts, count, durations, PATH_CODES[paths], durationRows, likelihoods, work)
    for (const { sums, rows, length } of streams) {
      for (const [lane, target] of [...sums.states, sums.unvoiced].entries())
        target?.set(doubles(rows + 8 * lane * count * length, count * length), first * length)
    }
    statistics.durations.set(doubles(durationRows, count * durationLength), first * durationLength)
    statistics.logLikelihoods.set(doubles(likelihoods, count), first)
  }
}
