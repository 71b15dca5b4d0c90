import { expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { answerTable } from './answer-table.ts'
import { growTree } from './grow-tree.ts'

const QUESTIONS = 40
const shape = { parts: 1, size: 1, weighted: false, varianceFloors: [1e-9] }

function drawUnits(seed) {
  const random = seededRandom(seed)
  const chances = Array.from({ length: QUESTIONS }, random)
  return Array.from({ length: 300 }, () => {
    const yes = [...chances.keys()].filter((question) => random() < chances[question])
    const mean = [3, 17, 35].reduce((total, question, index) => total + (index + 1) * yes.includes(question), 0)
    return { yes, values: [0, 1, 2].map(() => mean + drawNormal(random)) }
  })
}

/** The same tree from the frames themselves, each question tried afresh at each node. */
function plainTree(units, leastGain, minimumCount) {
  const logLikelihood = (group) => {
    const values = group.flatMap((unit) => unit.values)
    const mean = values.reduce((a, b) => a + b) / values.length
    const variance = values.reduce((total, value) => total + (value - mean) ** 2, 0) / values.length
    return (-values.length / 2) * (Math.log(2 * Math.PI * variance) + 1)
  }
  let best = { gain: leastGain }
  for (let question = 0; question < QUESTIONS; question++) {
    const [yes, no] = [true, false].map((answer) => units.filter((unit) => unit.yes.includes(question) === answer))
    if (Math.min(yes.length, no.length) < minimumCount) continue
    const gain = logLikelihood(yes) + logLikelihood(no) - logLikelihood(units)
    if (gain > best.gain + 1e-6) best = { gain, question, yes, no }
  }
  if (!best.yes) return units.length
  const [yes, no] = [best.yes, best.no].map((group) => plainTree(group, leastGain, minimumCount))
  return { question: best.question, yes, no }
}

it.each([
  [1, 1],
  [0.3, 5],
  [1, 50],
  [1000, 1],
])(
  'grows the tree that a plain search finds, with factor %d and at least %d units',
  async (mdlFactor, minimumCount) => {
    const units = drawUnits(minimumCount)
    const sumOf = (values, power) => values.reduce((total, value) => total + value ** power, 0)
    const rows = Float64Array.from(units.flatMap(({ values }) => [1, 3, 3, sumOf(values, 1), sumOf(values, 2)]))
    const answers = await answerTable(
      units.length,
      QUESTIONS,
      (unit) => units[unit].yes,
      async () => {},
    )
    const { nodes, leafOfUnit } = growTree({ shape, rows, answers, mdlFactor, minimumCount })
    const nested = (place) =>
      place < 0
        ? leafOfUnit.filter((leaf) => leaf === ~place).length
        : { question: nodes[place].question, yes: nested(nodes[place].yes), no: nested(nodes[place].no) }
    expect(nested(nodes.length > 0 ? 0 : -1)).toEqual(plainTree(units, mdlFactor * Math.log(900), minimumCount))
  },
)

it.each([
  [0, 1],
  [0.01, 0],
])('with a tie share of %d, chooses question %d of two that differ by a stray unit', async (tieShare, root) => {
  const random = seededRandom(1)
  // Units 0 to 999 lie apart. Both questions ask for them, but the first misses one.
  const values = Array.from({ length: 4000 }, (_, unit) => (unit < 1000 ? 4 : 0) + drawNormal(random))
  const rows = Float64Array.from(values.flatMap((value) => [1, 1, 1, value, value ** 2]))
  const yesOf = (unit) => (unit === 0 ? [1] : unit < 1000 ? [0, 1] : [])
  const answers = await answerTable(values.length, 2, yesOf, async () => {})
  expect(growTree({ shape, rows, answers, mdlFactor: 1, minimumCount: 10, tieShare }).nodes[0].question).toBe(root)
})
