import { expect, it } from 'vitest'
import { emptyStatistics } from './expectation.ts'
import { gatherPlainly } from './testing/plain-expectation.ts'
import { STATES } from '../model-set.ts'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { gatherStatistics } from './gather-statistics.ts'

const UNITS = 140

/** Narrow Gaussians part the states by hundreds of nepers a frame, as spectra do, and so need the sums in logs. */
function drawProblem(kind, variance) {
  const random = seededRandom(1)
  const firstFrames = new Int32Array(UNITS + 1)
  for (let unit = 0; unit < UNITS; unit++)
    firstFrames[unit + 1] = firstFrames[unit] + (unit === 9 ? 150 : STATES + Math.floor(25 * random() ** 2))
  const list = (length, draw) => Array.from({ length }, draw)
  const gaussian = (size, mean, spread) => ({
    means: list(size, mean),
    variances: list(size, () => spread * (1 + random())),
  })
  const tying = (leaf) => ({ leaves: list(3, leaf), leafOfUnit: Int32Array.from(list(UNITS, () => 3 * random())) })
  const normal = () => drawNormal(random)
  const streams = [
    [kind, 3, true],
    ['plain', 4, true],
    ['plain', 2, false],
  ].map(([kind, width, aligns]) => ({
    ...{ kind, width, aligns },
    values: Float32Array.from(
      list(width * firstFrames[UNITS], () => (kind === 'msd' && random() < 0.3 ? NaN : normal())),
    ),
    voiced: kind === 'gtd' ? Uint8Array.from(list(firstFrames[UNITS], () => 2 * random())) : undefined,
  }))
  const parameters = {
    streams: streams.map(({ kind, width }) => {
      const weights = () => list({ msd: 3, gtd: 1, plain: 0 }[kind], () => 0.01 + 0.98 * random())
      return {
        states: list(STATES, () => tying(() => ({ ...gaussian(width, normal, variance), weights: weights() }))),
        unvoiced: kind === 'gtd' ? gaussian(width, normal, 4 * variance) : undefined,
      }
    }),
    durations: tying(() => ({ ...gaussian(STATES, () => 1 + 5 * random(), 1), weights: [] })),
  }
  return { observations: { streams, firstFrames }, parameters }
}

it.each([
  ['msd', 1],
  ['gtd', 1],
  ['msd', 0.01],
  ['gtd', 0.01],
])('gathers what the plain code does, under %s with variances near %d', (kind, variance) => {
  const problem = drawProblem(kind, variance)
  for (const paths of ['all', 'best', 'even']) {
    const [fast, plain] = [gatherStatistics, gatherPlainly].map((gather) => {
      const statistics = emptyStatistics(problem.observations)
      gather({ ...problem, paths, statistics, units: [3, UNITS] })
      const { streams, durations, logLikelihoods } = statistics
      const arrays = [
        ...streams.flatMap(({ states, unvoiced = [] }) => [...states, unvoiced]),
        durations,
        logLikelihoods,
      ]
      return arrays.flatMap((values) => [...values])
    })
    expect(plain.filter((value, at) => !(Math.abs(value - fast[at]) < 1e-8 * (1 + Math.abs(value))))).toEqual([])
  }
})
