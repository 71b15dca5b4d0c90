/** The expected places of a chain of boundaries, each of which has a few candidates. */

/** Log weights of a segment for each candidate start (row) and candidate end (column); −Infinity where it cannot be. */
export interface Link {
  starts: number
  ends: number
  scores: Float64Array
}

/** Terms this far under the greatest add nothing to a sum. */
const NEGLIGIBLE_NATS = 12

/** ln Σ exp(known[i] + scores[first + i × stride]) */
function logSum(known: Float64Array, scores: Float64Array, first: number, stride: number): number {
  let best = -Infinity
  for (let i = 0; i < known.length; i++) best = Math.max(best, known[i] + scores[first + i * stride])
  let total = 0
  for (let i = 0; i < known.length; i++) {
    const below = known[i] + scores[first + i * stride] - best
    if (below > -NEGLIGIBLE_NATS) total += Math.exp(below)
  }
  return best + Math.log(total)
}

/** By forward–backward, the posterior mean of each boundary's candidate index. There is one more than there are links. */
export function expectedCandidates(links: Link[]): number[] {
  const forward = [new Float64Array(links[0].starts)]
  links.forEach(({ ends, scores }, i) => {
    forward.push(new Float64Array(ends).map((_, end) => logSum(forward[i], scores, end, ends)))
  })
  let backward = new Float64Array(links[links.length - 1].ends)
  const expected: number[] = []
  for (let i = links.length; i >= 0; i--) {
    const later = backward
    if (i < links.length) {
      const { starts, ends, scores } = links[i]
      backward = new Float64Array(starts).map((_, start) => logSum(later, scores, start * ends, 1))
    }
    const totals = backward.map((score, candidate) => score + forward[i][candidate])
    const best = Math.max(...totals)
    const weights = totals.map((total) => Math.exp(total - best))
    expected[i] =
      weights.reduce((sum, weight, candidate) => sum + weight * candidate, 0) / weights.reduce((a, b) => a + b)
  }
  return expected
}
