/**
 * Moves the boundaries of a path onto the fine grid and between its points. A segment is weighed by the shipped model,
 * the corpus's own model, its duration and the spectral change at its end; each boundary goes to its posterior mean.
 */
import { ORDER } from '../kernels/tied-mixtures.ts'
import { expectedCandidates, type Link } from './boundary-chain.ts'
import { classKey, PAUSE_KEY, phoneKey, type CorpusModel } from './corpus-model.ts'
import { FINE, FRAME_SECONDS } from './features.ts'
import { FINE_SIZE } from './normalise.ts'
import type { PhoneClass } from './phone-mapping.ts'
import type { Path, Segment } from './search.ts'

/** How far a boundary may move, in fine frames. */
const REACH = 18
/** The weights of the evidence. Those of the models are small because overlapping frames are far from independent. */
const WEIGHT = { shipped: 0.07, corpus: 0.08, duration: 3, directedChange: 1, anyChange: 0.5, trough: 1.1 }
/** The most that one dimension adds to a squared distance. */
const OUTLIER = 9
/** A segment's spectrum beside a boundary is the mean of at most this many fine frames. */
const SIDE_FRAMES = 16
/** Of a phone that the corpus model does not know. */
const USUAL_SECONDS = 0.08

const VOCOIDS = new Set<PhoneClass | undefined>(['vowel', 'approximant'])
const SONORANTS = new Set([...VOCOIDS, 'nasal'])

interface Candidates {
  first: number
  count: number
}

interface Gaussian {
  means: number[]
  variances: number[]
}

function meanOf(frames: Float32Array, start: number, end: number): number[] {
  const means = new Array<number>(FINE_SIZE).fill(0)
  for (let t = start; t < end; t++)
    for (let i = 0; i < FINE_SIZE; i++) means[i] += frames[t * FINE_SIZE + i] / (end - start)
  return means
}

/** The Gaussian of each of a phone's states, or of a pause. */
function gaussiansOf(segment: Segment, frames: Float32Array, corpus: CorpusModel): Gaussian[] | undefined {
  const unit = segment.place?.unit
  const kind = corpus.classes[unit ? classKey(unit) : PAUSE_KEY]
  if (!kind) return undefined
  if (!unit) {
    const means = meanOf(frames, FINE * segment.start, FINE * segment.end).fill(0, ORDER)
    return [{ means, variances: kind.variances.slice(FINE_SIZE, 2 * FINE_SIZE) }]
  }
  const { means } = corpus.phones[phoneKey(unit)] ?? kind
  return segment.visits.map((_, state) => {
    const first = FINE_SIZE * state
    return { means: means.slice(first, first + FINE_SIZE), variances: kind.variances.slice(first, first + FINE_SIZE) }
  })
}

/** For each state, the score of each fine frame from `start` to `end`. */
function localScores(
  segment: Segment,
  frames: Float32Array,
  gaussians: Gaussian[] | undefined,
  start: number,
  end: number,
): Float64Array[] {
  const { visits, place } = segment
  const states = place ? visits.map(({ scores }) => [scores]) : [[...new Set(visits.map(({ scores }) => scores))]]
  return states.map((rows, state) => {
    const local = new Float64Array(end - start).fill(-Infinity)
    for (const row of rows) {
      for (let t = start; t < end; t++) {
        // A fine frame's centre lies a quarter of the way from its coarse frame's to the neighbour's.
        const neighbour = Math.max(0, Math.min(row.length - 1, (t >> 1) + (t % 2 ? 1 : -1)))
        local[t - start] = Math.max(local[t - start], WEIGHT.shipped * (0.75 * row[t >> 1] + 0.25 * row[neighbour]))
      }
    }
    if (!gaussians) return local
    const { means, variances } = gaussians[state]
    const precisions = variances.map((variance) => 1 / variance)
    const logVolume = variances.reduce((total, variance) => total + Math.log(variance), 0)
    for (let t = start; t < end; t++) {
      let distance = logVolume
      for (let i = 0; i < FINE_SIZE; i++)
        distance += Math.min(OUTLIER, precisions[i] * (frames[t * FINE_SIZE + i] - means[i]) ** 2)
      local[t - start] -= 0.5 * WEIGHT.corpus * distance
    }
    return local
  })
}

/** For each candidate, how fast the spectrum moves there from that of one segment towards that of the next. */
function changeScores(left: Segment, right: Segment, frames: Float32Array, { first, count }: Candidates): Float64Array {
  const before = meanOf(frames, Math.max(FINE * left.start, FINE * left.end - SIDE_FRAMES), FINE * left.end)
  const after = meanOf(frames, FINE * right.start, Math.min(FINE * right.end, FINE * right.start + SIDE_FRAMES))
  const direction = after.slice(0, ORDER).map((mean, i) => mean - before[i])
  const length = Math.hypot(...direction) || 1
  // Where a word begins with a vowel or a glide, and no consonant marks the place, it begins where the level is lowest.
  const isOnset = right.place?.index === 0 || right.place?.unit.followsSyllableBreak
  const isSmooth = isOnset && SONORANTS.has(left.place?.unit.closing) && VOCOIDS.has(right.place?.unit.opening)
  return new Float64Array(count).map((_, candidate) => {
    const at = (first + candidate) * FINE_SIZE + ORDER
    let along = 0
    let squares = 0
    for (let i = 0; i < ORDER; i++) {
      const slope = (frames[at + i] + frames[at + i - FINE_SIZE]) / 2
      along += (slope * direction[i]) / length
      squares += slope * slope
    }
    const change = WEIGHT.directedChange * Math.log1p(Math.max(0, along)) + (WEIGHT.anyChange * Math.log1p(squares)) / 2
    return isSmooth ? change - WEIGHT.trough * frames[at - ORDER] : change
  })
}

/** The best way through the states from each candidate start to each candidate end. */
function linkOf(states: Float64Array[], starts: Candidates, ends: Candidates): Link {
  const scores = new Float64Array(starts.count * ends.count).fill(-Infinity)
  const totals = new Float64Array(states.length)
  for (let start = 0; start < starts.count; start++) {
    totals.fill(-Infinity)
    for (let t = start; t < states[0].length; t++) {
      for (let state = states.length - 1; state > 0; state--) {
        totals[state] = (totals[state] > totals[state - 1] ? totals[state] : totals[state - 1]) + states[state][t]
      }
      totals[0] = (t === start ? 0 : totals[0]) + states[0][t]
      const end = starts.first + t + 1 - ends.first
      if (end >= 0) scores[start * ends.count + end] = totals[states.length - 1]
    }
  }
  return { starts: starts.count, ends: ends.count, scores }
}

/**
 * The start of each segment and the end of the last, in fine frames. The outermost stay where they are.
 * @param frames the path's fine frames
 */
export function refineBoundaries({ segments }: Path, frames: Float32Array, corpus: CorpusModel): number[] {
  const length = FINE * segments[segments.length - 1].end
  const inner = segments.slice(1).map(({ start }) => {
    const first = Math.max(1, FINE * start - REACH)
    return { first, count: Math.min(length - 1, FINE * start + REACH) - first + 1 }
  })
  const candidates = [{ first: 0, count: 1 }, ...inner, { first: length, count: 1 }]
  // Densities of two models cannot be compared, so the corpus model counts only if it knows every segment.
  const gaussians = segments.map((segment) => gaussiansOf(segment, frames, corpus))
  const isKnown = gaussians.every(Boolean)
  const links = segments.map((segment, i) => {
    const [starts, ends] = [candidates[i], candidates[i + 1]]
    const states = localScores(
      segment,
      frames,
      isKnown ? gaussians[i] : undefined,
      starts.first,
      ends.first + ends.count - 1,
    )
    const link = linkOf(states, starts, ends)
    const change = i + 1 < segments.length ? changeScores(segment, segments[i + 1], frames, ends) : [0]
    const unit = segment.place?.unit
    // A word without a pronunciation is one unit, of any length.
    const usual = !unit?.ipa
      ? undefined
      : ((corpus.phones[phoneKey(unit)] ?? corpus.classes[classKey(unit)])?.logDuration ?? Math.log(USUAL_SECONDS))
    const shortest = ends.first - starts.first - starts.count + 1
    const durations = new Float64Array(starts.count + ends.count - 1).map((_, extra) =>
      usual === undefined
        ? 0
        : -WEIGHT.duration * (Math.log((Math.max(1, shortest + extra) * FRAME_SECONDS) / FINE) - usual) ** 2,
    )
    for (let start = 0; start < starts.count; start++) {
      for (let end = 0; end < ends.count; end++) {
        link.scores[start * ends.count + end] += change[end] + durations[end + starts.count - 1 - start]
      }
    }
    return link
  })
  return expectedCandidates(links).map((candidate, i) => candidates[i].first + candidate)
}
