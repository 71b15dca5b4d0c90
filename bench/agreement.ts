/**
 * How often the 95 % intervals of agreement hold the true value, for three synthetic labellers.
 *
 *     npx node bench/agreement.ts
 */
import { Agreement, type Place } from '../core/methods/annotation/agreement/agreement.ts'
import { seededRandom } from '../core/methods/numerics/random.ts'

const RUNS = 1000
const UNITS_PER_RECORDING = 12
const LABELS = ['', '', '', '', '', 'H*', 'H*', 'H*', 'L*', 'L*H']
const random = seededRandom(1)
const anyLabel = (): string => LABELS[Math.floor(random() * LABELS.length)]

/** A labeller gives the true label or else guesses. Recordings differ in how often, so their places are not independent. */
function drawRecording(leastCare: number): Place[] {
  const care = leastCare + (1 - leastCare) * random()
  return Array.from({ length: UNITS_PER_RECORDING }, (_, start) => {
    const truth = anyLabel()
    const labels = [1, 2, 3].map(() => (random() < care ? truth : anyLabel()))
    return { start, end: start + 1, labels, marks: labels.map((label) => (label ? [label] : [])) }
  })
}

console.log('true kappa\trecordings\tCohen %\tFleiss %\talpha %')
for (const leastCare of [0.3, 0.8]) {
  // Two labellers agree beyond chance where both take care, so kappa is the mean square of that uniform share.
  const truth = (1 + leastCare + leastCare ** 2) / 3
  for (const count of [3, 5, 10, 30, 100]) {
    const runs = Array.from({ length: RUNS }, () => {
      const recordings = Array.from({ length: count }, () => drawRecording(leastCare))
      return new Agreement(recordings, 3, true).overall()
    })
    const shares = (['cohen', 'fleiss', 'alpha'] as const).map((name) => {
      const held = runs.map((run) => run[name].interval).filter((it) => it && it[0] <= truth && truth <= it[1])
      return ((100 * held.length) / RUNS).toFixed(1)
    })
    console.log([truth.toFixed(2), count, ...shares].join('\t'))
  }
}
