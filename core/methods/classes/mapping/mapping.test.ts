import { describe, expect, it } from 'vitest'
import { drawNormal, seededRandom } from '../../numerics/random.ts'
import { learnMapping, PLACES, placesOf } from './learn-mapping.ts'
import { pairUnits } from './pair-units.ts'
import { foldsOf, scoreConversions } from './score-mapping.ts'
import { sharedUnits } from './shared-sentences.ts'

/** A synthetic reading, whose rhythm and text follow from the sentence's number. */
function reading(sentence, { speaker = 'one', name = `s${sentence}`, rate = 1, hasText = false, count = 12 } = {}) {
  const random = seededRandom(sentence + 1)
  let reached = rate
  return Array.from({ length: count }, () => {
    const [seconds, word] = [rate * (0.08 + 0.3 * random()), Math.floor(20 * random())]
    const times = { start: reached, end: (reached += seconds) }
    return { ...times, recordingId: sentence, recording: name, speaker, label: hasText ? `w${word}` : 'σ' }
  })
}
const corpus = (optionsOf) => Array.from({ length: 20 }, (_, at) => reading(at, optionsOf(at))).flat()
const isDiagonal = (pairs) => pairs.length === 240 && pairs.every(({ from, to }) => from === to)

describe('pairing', () => {
  it('passes over a unit that one reader lacks, also in a passage longer than its reach', () => {
    for (const count of [12, 900]) {
      const units = reading(1, { hasText: true, count })
      const { pairs } = pairUnits(units, units.toSpliced(4, 1))
      expect(pairs).toEqual(units.flatMap((_, at) => (at === 4 ? [] : [[at, at - Number(at > 4)]])))
    }
  })

  it('finds sentences by their names, less the speakers’, at any rate of speech', () => {
    const one = corpus((at) => ({ name: `One_s${at}` }))
    expect(
      isDiagonal(
        sharedUnits(
          one,
          corpus((at) => ({ speaker: 'two', name: `s${at}-two`, rate: 1.3 })),
        ),
      ),
    ).toBe(true)
    expect(sharedUnits(one, one)).toEqual([])
  })

  it('does not trust a name that stands for another sentence', () => {
    const misnamed = (hasText) => corpus((at) => ({ speaker: 'two', name: `s${(at + 3) % 20}`, hasText }))
    expect(
      sharedUnits(
        corpus(() => ({})),
        misnamed(false),
      ),
    ).toEqual([])
    expect(
      isDiagonal(
        sharedUnits(
          corpus(() => ({ hasText: true })),
          misnamed(true),
        ),
      ),
    ).toBe(true)
  })
})

it('places units in their utterances, which pauses and recordings end', () => {
  const at = (recordingId, ...starts) => starts.map((start) => ({ recordingId, start, end: start + 0.2 }))
  expect(placesOf([...at(1, 0, 0.2, 0.4, 0.6, 2), ...at(2, 2.2, 2.4)]).join(' ')).toBe(
    'first early late last last first last',
  )
})

describe('a mapping', () => {
  const SHAPES = [
    [-200, 200],
    [200, -200],
    [0, 0],
  ]
  const [from, to] = [0, 900].map((level) => SHAPES.map((shape, id) => ({ id, cents: shape.map((it) => it + level) })))
  /** The other speaker swaps rises and falls, but falls at the end whatever the first one does. */
  const truth = (id, place) => (place === 'last' ? 1 : [1, 0, 2][id])
  const random = seededRandom(1)
  const noisy = ({ cents }) => cents.map((it) => it + 40 * drawNormal(random))
  const pairs = Array.from({ length: 600 }, (_, at) => {
    const [classId, place] = [at % 3, PLACES[at % 4]]
    return { classId, place, sentence: at >> 3, from: noisy(from[classId]), to: noisy(to[truth(classId, place)]) }
  })

  it('is recovered from the pairs that it drew', () => {
    expect(learnMapping(pairs, from, to)).toEqual(
      from.flatMap(({ id }) => PLACES.map((place) => ({ from: id, place, to: truth(id, place), pairs: 50 }))),
    )
  })

  it('is scored only on what was left out, where it leaves the noise alone', () => {
    const folds = foldsOf(pairs)
    expect(folds.flatMap(({ test }) => test)).toHaveLength(600)
    for (const { train, test } of folds)
      expect(train.some((one) => test.some((other) => one.sentence === other.sentence))).toBe(false)
    const [learnt, ...plain] = scoreConversions(folds, from, to).map(({ rmsCents }) => rmsCents)
    expect(Math.abs(learnt - 40)).toBeLessThan(3)
    expect(Math.min(...plain)).toBeGreaterThan(120)
  })
})
