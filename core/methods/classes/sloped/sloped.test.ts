import { expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { learnInventory } from '../learn-inventory.ts'
import { drawLines } from '../testing/all-lines.ts'

const SETTINGS = { method: 'sloped', split: 1, criterion: 'cmse', linkage: 'ward', seed: 1 } as const
const KNOTS = [
  [900, 1000, 500, 600],
  [-200, -400, 100, 0],
]

it('recovers the knots that drew the contours, though some skip a line', () => {
  const random = seededRandom(1)
  const units = Array.from({ length: 240 }, (_, unit) => {
    const lengths = [0, 4, 0].map((least) => least + Math.floor(7 * random()))
    const cents = drawLines(KNOTS[unit % 2], lengths).map((value) => value + 5 * drawNormal(random))
    return { cents: Float32Array.from(cents), offsetCents: 0 }
  })
  const { models, labels, history } = learnInventory(units, { ...SETTINGS, classes: 2 })
  expect([...labels]).toEqual(units.map((_, unit) => unit % 2))
  expect(models.map(({ knotsCents }) => knotsCents)).toEqual(
    KNOTS.map((knots) => knots.map((cents) => expect.closeTo(cents, -1))),
  )
  expect(history[1].rmsCents).toBeLessThan(6)
})
