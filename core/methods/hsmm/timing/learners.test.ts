import { describe, expect, it } from 'vitest'
import { seededRandom } from '../../numerics/random.ts'
import { mean, sum } from '../../numerics/statistics.ts'
import { isPresent, trainPresenceTree, upperErrorRate } from './c45.ts'
import { fitRegression, regressionValue } from './regression.ts'
import { featuresWith } from './testing/timed-speech.ts'

const repeated = (count, features, present) => Array(count).fill({ features: featuresWith(features), present })

describe('C4.5', () => {
  it('bounds the error rate by the binomial distribution', () => {
    expect(upperErrorRate(0, 6)).toBeCloseTo(1 - 0.25 ** (1 / 6), 6)
    const rate = upperErrorRate(1, 16)
    expect((1 - rate) ** 16 + 16 * rate * (1 - rate) ** 15).toBeCloseTo(0.25, 6)
    expect(upperErrorRate(5000, 20000)).toBeCloseTo(0.25 + 0.6745 * Math.sqrt((0.25 * 0.75) / 20000), 3)
  })

  it('finds a threshold and an exception through noise', () => {
    const random = seededRandom(1)
    const rule = ({ moras, accentOnFirst }) => moras > 4 && !accentOnFirst
    const cases = Array.from({ length: 600 }, () => {
      const [accentOnFirst, pauseAfter, heavyEnd] = [0, 0, 0].map(() => Number(random() < 0.3))
      const features = featuresWith({ moras: 1 + Math.floor(9 * random()), accentOnFirst, pauseAfter, heavyEnd })
      return { features, present: rule(features) !== random() < 0.08 }
    })
    const tree = trainPresenceTree(cases)
    expect(tree).toHaveLength(5)
    expect(cases.map(({ features }) => isPresent(tree, features))).toEqual(cases.map(({ features }) => rule(features)))
  })

  it('chooses by gain ratio, among the tests of at least average gain', () => {
    // Gain in bits and gain ratio: heavyStart 0.278 and 0.278; question 0.236 and 0.328; heavyEnd 0.029 and 0.029.
    const cases = [
      ...repeated(40, { heavyStart: 1, question: 1 }, true),
      ...repeated(40, { heavyStart: 1, heavyEnd: 1 }, true),
      ...repeated(20, { heavyEnd: 1 }, true),
      ...repeated(20, { heavyStart: 1 }, false),
      ...repeated(40, { heavyEnd: 1 }, false),
      ...repeated(40, {}, false),
    ]
    expect(trainPresenceTree(cases)[0]).toMatchObject({ feature: 'question' })
  })

  it('prunes a split that saves one training error but is estimated to cost more', () => {
    const cases = (positives) => [
      ...repeated(positives, {}, true),
      ...repeated(3, {}, false),
      ...repeated(2, { question: 1 }, true),
      ...repeated(3, { question: 1 }, false),
    ]
    expect(trainPresenceTree(cases(4))).toEqual([{ present: false, phrases: 12, errors: 6 }])
    expect(
      trainPresenceTree([...cases(4), ...repeated(9, {}, true), ...repeated(9, { question: 1 }, false)]),
    ).toHaveLength(3)
  })
})

describe('the regression', () => {
  const random = seededRandom(2)
  const drawn = (count, target) =>
    Array.from({ length: count }, () => {
      const moras = 1 + Math.floor(9 * random())
      const pause = Number(random() < 0.5)
      const features = featuresWith({ moras, pauseAfter: pause, question: pause, nextMoras: Math.floor(9 * random()) })
      return { features, target: target(features) + 0.2 * (random() - 0.5) }
    })

  it('recovers a line, and shares an effect between collinear features', () => {
    const { intercept, weights } = fitRegression(drawn(400, ({ moras, pauseAfter }) => 1 + 0.1 * moras - pauseAfter))
    expect([intercept, weights.moras, weights.pauseAfter, weights.question, weights.nextMoras]).toEqual(
      [1, 0.1, -0.5, -0.5, 0].map((value) => expect.closeTo(value, 1)),
    )
  })

  it('takes the penalty that refitting without each case would choose', () => {
    const penalties = [1e6, 64, 4, 1]
    const chosen = [0, 0.01, 0.02, 0.3].map((slope) => {
      const cases = drawn(12, ({ moras }) => slope * moras)
      const errors = penalties.map((penalty) =>
        sum(
          cases.map(
            ({ features, target }, at) =>
              (regressionValue(fitRegression(cases.toSpliced(at, 1), [penalty]), features) - target) ** 2,
          ),
        ),
      )
      const best = penalties[errors.indexOf(Math.min(...errors))]
      expect(fitRegression(cases, penalties)).toEqual(fitRegression(cases, [best]))
      return best
    })
    expect(new Set(chosen).size).toBeGreaterThan(1)
  })

  it.each([1, 2])('stays among the targets of %i cases, far from their features', (count) => {
    const cases = drawn(count, ({ moras }) => moras)
    const value = regressionValue(fitRegression(cases), featuresWith({ moras: 40 }))
    expect(value).toBeCloseTo(mean(cases.map(({ target }) => target)), 1)
  })
})
