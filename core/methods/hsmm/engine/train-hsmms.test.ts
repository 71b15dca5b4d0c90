import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { STATES } from '../model-set.ts'
import { inlineWorkers } from '../testing/inline-workers.ts'
import { drawStates, DRAWN_UNITS, knownStates, NOISE } from '../testing/known-model.ts'
import { answerTable } from '../trees/answer-table.ts'
import { trainHsmms } from './train-hsmms.ts'

const VOICED_WEIGHT = 0.9
const UNVOICED = { mean: 5.8, sd: 0.5 }
const IRRELEVANT_QUESTIONS = 8

/** Vectors straight from the known model. A question for each name, and some that have nothing to do with F0. */
async function drawCorpus(kind, copies) {
  const random = seededRandom(3)
  const names = DRAWN_UNITS.flatMap((name) => new Array(copies).fill(name))
  const [values, voiced, firstFrames] = [[], [], [0]]
  for (const name of names) {
    for (const { logF0 } of drawStates(name, random)) {
      const isVoiced = !Number.isNaN(logF0) && random() < VOICED_WEIGHT
      voiced.push(Number(isVoiced))
      for (const window of [0, 1, 2]) {
        const draw = drawNormal(random)
        const unvoiced = kind === 'msd' ? NaN : (window === 0 ? UNVOICED.mean : 0) + UNVOICED.sd * draw
        values.push(isVoiced ? (window === 0 ? logF0 : 0) + NOISE * draw : unvoiced)
      }
    }
    firstFrames.push(voiced.length)
  }
  const yesOf = (unit) => [
    DRAWN_UNITS.indexOf(names[unit]),
    DRAWN_UNITS.length + Math.floor(random() * IRRELEVANT_QUESTIONS),
  ]
  const stream = { kind, width: 3, values: Float32Array.from(values), aligns: true, minimumCount: 5 }
  return {
    names,
    observations: {
      streams: [kind === 'gtd' ? { ...stream, voiced: Uint8Array.from(voiced) } : stream],
      firstFrames: Int32Array.from(firstFrames),
    },
    answers: await answerTable(names.length, DRAWN_UNITS.length + IRRELEVANT_QUESTIONS, yesOf, async () => {}),
  }
}

function leafOf({ nodes, leaves }, name) {
  let place = 0
  while (place >= 0) place = nodes[place][nodes[place].question === DRAWN_UNITS.indexOf(name) ? 'yes' : 'no']
  return leaves[~place]
}

const train = (corpus, { threads = 1, iterations = 4 } = {}) =>
  trainHsmms(corpus, { mdlFactor: 1, iterations }, inlineWorkers(threads), () => {})

describe.each(['msd', 'gtd'])('under %s', (kind) => {
  it('recovers a model with boundary pitch movements, fillers and fragments from its own data', async () => {
    const { streams, durations } = await train(await drawCorpus(kind, 90), { iterations: 1 })
    for (const name of DRAWN_UNITS) {
      knownStates(name).forEach(({ logF0, frames }, state) => {
        const { means, variances, weights } = leafOf(streams[0].trees[state], name)
        if (Number.isNaN(logF0)) return expect(weights[0]).toBeLessThan(0.05)
        expect(Math.abs(means[0] - logF0)).toBeLessThan(NOISE)
        expect(Math.abs(Math.sqrt(variances[0]) - NOISE)).toBeLessThan(0.4 * NOISE)
        expect(Math.abs(weights[0] - VOICED_WEIGHT)).toBeLessThan(0.08)
        expect(Math.abs(leafOf(durations, name).means[state] - frames)).toBeLessThan(0.8)
      })
    }
    const asked = streams[0].trees.flatMap(({ nodes }) => nodes.map(({ question }) => question))
    expect(Math.max(...asked)).toBeLessThan(DRAWN_UNITS.length)
    if (kind === 'msd') return
    expect(streams[0].unvoiced.means[0]).toBeCloseTo(UNVOICED.mean, 1)
    expect(Math.sqrt(streams[0].unvoiced.variances[0])).toBeCloseTo(UNVOICED.sd, 1)
  })

  it('never loses likelihood in re-estimation, and gives one result on any number of threads', async () => {
    const corpus = await drawCorpus(kind, 8)
    const trained = await train(corpus)
    const stages = Object.values(Object.groupBy(trained.likelihood, ({ stage }) => stage))
    expect(stages.map((steps) => steps.length)).toEqual([4, 4, 4])
    for (const steps of stages) {
      const gains = steps.slice(1).map(({ logLikelihood }, index) => logLikelihood - steps[index].logLikelihood)
      expect(Math.min(...gains)).toBeGreaterThan(-1e-10)
      expect(gains[0]).toBeGreaterThan(0)
    }
    expect(trained.streams[0].trees).toHaveLength(STATES)
    expect(await train(corpus, { threads: 3 })).toEqual(trained)
  })
})
