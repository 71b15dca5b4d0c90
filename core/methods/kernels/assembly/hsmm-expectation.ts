// The expectation step for a block of units; see hsmm/engine/gather-statistics.ts. Each lane holds a state.
import { exponential } from './contours/exponential'
import { multiplyAdd } from './contours/records'
import { addTo, fill, laneSum, logarithm, pairAt } from './hsmm/doubles'
import { EVEN_PARTS, findOccupancy, FRAME_BYTES, STATES } from './hsmm/occupancy'

/** A leaf has for each value its mean, −½ precision, the log weight and peak of a present value, and that of an absent one. */
const VALUE_BYTES: usize = 32
const STREAM_BYTES: usize = 40

@unmanaged
class Stream {
  /** [frames × width] floats. */
  values: usize
  /** For GTD, a byte for each frame; otherwise 0. */
  voiced: usize
  /** [units × 6] addresses of leaves. */
  leaves: usize
  /** [6 × units × row] doubles. */
  rows: usize
  /** Scratch for a unit's frames: for GTD, the voiced Gaussians' shares. */
  shares: usize
  width: usize
  size: usize
  rowBytes: usize
  aligns: i32
  hasUnvoiced: i32
}

function leafPair(leaves: usize, lane: usize, offset: usize): v128 {
  return pairAt(load<usize>(leaves + lane / 2) + offset, load<usize>(leaves + lane / 2, 4) + offset)
}

/** Adds the log densities to `out`. Here and below, `lane` is a byte offset within a frame. */
function addLogDensities(values: usize, width: usize, frames: usize, leaves: usize, out: usize): void {
  for (let value: usize = 0; value < width; value++) {
    for (let lane: usize = 0; lane < FRAME_BYTES; lane += 16) {
      const mean = leafPair(leaves, lane, value * VALUE_BYTES)
      const curvature = leafPair(leaves, lane, value * VALUE_BYTES + 8)
      const present = leafPair(leaves, lane, value * VALUE_BYTES + 16)
      const absent = leafPair(leaves, lane, value * VALUE_BYTES + 24)
      let from = values + value * 4
      for (let at = out + lane, end = at + frames * FRAME_BYTES; at < end; at += FRAME_BYTES, from += width * 4) {
        const x = f64x2.promote_low_f32x4(v128.load32_splat(from))
        const deviation = f64x2.sub(x, mean)
        addTo(
          at,
          v128.bitselect(multiplyAdd(f64x2.mul(deviation, deviation), curvature, present), absent, f64x2.eq(x, x)),
        )
      }
    }
  }
}

/** Mixes each state's Gaussian with the shared one, and leaves its share of the mixture in place of its density. */
function addMixtures(densities: usize, frames: usize, leaves: usize, emissions: usize): void {
  const one = f64x2.splat(1)
  for (let lane: usize = 0; lane < FRAME_BYTES; lane += 16) {
    const logUnvoiced = leafPair(leaves, lane, 24)
    for (let at: usize = 0; at < frames * FRAME_BYTES; at += FRAME_BYTES) {
      const voiced = v128.load(densities + at + lane)
      const other = f64x2.add(logUnvoiced, v128.load64_splat(densities + at, STATES * 8))
      const ratio = inline.always(exponential(f64x2.neg(f64x2.abs(f64x2.sub(voiced, other)))))
      const total = f64x2.add(one, ratio)
      addTo(emissions + at + lane, f64x2.add(f64x2.pmax(voiced, other), inline.always(logarithm(total))))
      v128.store(densities + at + lane, f64x2.div(v128.bitselect(one, ratio, f64x2.gt(voiced, other)), total))
    }
  }
}

/** Turns shares into the frames' weights. The shared Gaussian gets what the states' own leave. */
function shareOut(shares: usize, frames: usize, occupancy: usize): void {
  for (let at: usize = 0; at < frames * FRAME_BYTES; at += FRAME_BYTES) {
    let left = f64x2.splat(0)
    for (let cell = at; cell < at + FRAME_BYTES; cell += 16) {
      const held = v128.load(occupancy + cell)
      const voiced = f64x2.mul(held, v128.load(shares + cell))
      left = f64x2.add(left, f64x2.sub(held, voiced))
      v128.store(shares + cell, voiced)
    }
    store<f64>(shares + at, laneSum(left), STATES * 8)
  }
}

function storePair(address: usize, stateBytes: usize, pair: v128): void {
  v128.store64_lane(address, pair, 0)
  v128.store64_lane(address + stateBytes, pair, 1)
}

/** Fills each part of the unit's rows: frames present, sums, and sums of squares. */
function accumulate(stream: Stream, values: usize, frames: usize, weights: usize, row: usize, stateBytes: usize): void {
  const size = stream.size
  const step = stream.width * 4
  for (let value: usize = 0; value < stream.width; value++) {
    const part = row + (2 + (value / size) * (1 + 2 * size)) * 8
    const sumsAt = (1 + (value % size)) * 8
    for (let lane: usize = 0; lane < FRAME_BYTES; lane += 16) {
      let present = f64x2.splat(0)
      let sums = present
      let squares = present
      let from = values + value * 4
      for (let at = weights + lane, end = at + frames * FRAME_BYTES; at < end; at += FRAME_BYTES, from += step) {
        const raw = f64x2.promote_low_f32x4(v128.load32_splat(from))
        const isPresent = f64x2.eq(raw, raw)
        const x = v128.and(raw, isPresent)
        const weight = v128.and(v128.load(at), isPresent)
        const weighed = f64x2.mul(weight, x)
        present = f64x2.add(present, weight)
        sums = f64x2.add(sums, weighed)
        squares = multiplyAdd(weighed, x, squares)
      }
      const to = part + (lane / 8) * stateBytes
      storePair(to, stateBytes, present)
      storePair(to + sumsAt, stateBytes, sums)
      storePair(to + sumsAt + size * 8, stateBytes, squares)
    }
  }
}

/**
 * `firstFrames` counts from the block's first frame, and `durations` holds the address of each unit's leaf.
 * `durationRows` is [units × 13]. `scratch` has room for 44 doubles for each frame of the longest unit and four more.
 */
export function gather(
  streams: usize,
  streamCount: usize,
  firstFrames: usize,
  units: usize,
  durations: usize,
  paths: i32,
  durationRows: usize,
  logLikelihoods: usize,
  scratch: usize,
): void {
  const pastStreams = streams + streamCount * STREAM_BYTES
  for (let unit: usize = 0; unit < units; unit++, durationRows += (3 + 2 * STATES) * 8) {
    const first = load<usize>(firstFrames + unit * 4)
    const frames = load<usize>(firstFrames + unit * 4, 4) - first
    const bytes = frames * FRAME_BYTES
    const emissions = scratch
    const occupancy = scratch + bytes
    fill(emissions, bytes, 0)
    for (let at = streams; at < pastStreams; at += STREAM_BYTES) {
      const stream = changetype<Stream>(at)
      const values = stream.values + first * stream.width * 4
      const leaves = stream.leaves + unit * 24
      if (!stream.aligns || paths === EVEN_PARTS) {
        for (let frame: usize = 0; stream.hasUnvoiced && frame < frames; frame++)
          fill(stream.shares + frame * FRAME_BYTES, FRAME_BYTES, load<u8>(stream.voiced + first + frame))
      } else if (stream.hasUnvoiced) {
        fill(stream.shares, bytes, 0)
        addLogDensities(values, stream.width, frames, leaves, stream.shares)
        addMixtures(stream.shares, frames, leaves, emissions)
      } else addLogDensities(values, stream.width, frames, leaves, emissions)
    }

    // A unit is one observation of its five durations.
    fill(durationRows, 32, 1)
    const moments = durationRows + 24
    const duration = load<usize>(durations + unit * 4)
    const logLikelihood = findOccupancy(emissions, <i32>frames, duration, paths, occupancy + bytes, occupancy, moments)
    store<f64>(logLikelihoods + unit * 8, logLikelihood)

    for (let at = streams; at < pastStreams; at += STREAM_BYTES) {
      const stream = changetype<Stream>(at)
      const row = stream.rows + unit * stream.rowBytes
      const stateBytes = units * stream.rowBytes
      if (stream.hasUnvoiced) shareOut(stream.shares, frames, occupancy)
      const weights = stream.hasUnvoiced ? stream.shares : occupancy
      accumulate(stream, stream.values + first * stream.width * 4, frames, weights, row, stateBytes)
      for (let state: usize = 0; state < <usize>STATES; state++)
        v128.store(row + state * stateBytes, f64x2(1, load<f64>(moments + state * 8)))
      fill(row + STATES * stateBytes, 16, 0)
    }
  }
}
