/** How near a learnt mapping comes to the other speaker's own contours, beside two conversions that need no classes. */
import {
  learnMapping,
  linesThrough,
  mappedContours,
  momentsOf,
  type MeanContour,
  type PairedContours,
} from './learn-mapping.ts'

const FOLDS = 5

export const CONVERSIONS = ['learnt', 'meanAndRange', 'bestLine'] as const

export interface ConversionScore {
  conversion: (typeof CONVERSIONS)[number]
  rmsCents: number
  /** Null where either side is level. */
  correlation: number | null
}

export interface Trial {
  train: PairedContours[]
  test: PairedContours[]
}

/** Leaves out a fifth of the sentences in turn or, where there are fewer than five, a fifth of the pairs in one stretch. */
export function foldsOf(pairs: (PairedContours & { sentence: number })[]): Trial[] {
  const bySentence = pairs.some(({ sentence }) => sentence >= FOLDS - 1)
  const folds = pairs.map(({ sentence }, at) =>
    bySentence ? sentence % FOLDS : Math.floor((FOLDS * at) / pairs.length),
  )
  return Array.from({ length: FOLDS }, (_, fold) => ({
    train: pairs.filter((_, at) => folds[at] !== fold),
    test: pairs.filter((_, at) => folds[at] === fold),
  })).filter(({ train }) => train.length > 0)
}

/** Pooled over the points of all test pairs. */
export function scoreConversions(trials: Trial[], from: MeanContour[], to: MeanContour[]): ConversionScore[] {
  const converters = trials.map(({ train }) => {
    const contourOf = mappedContours(learnMapping(train, from, to), to)
    const { matching, best } = linesThrough(train)
    return {
      learnt: ({ classId, place }: PairedContours) => contourOf(classId, place).cents,
      meanAndRange: (pair: PairedContours) => matching(pair.from),
      bestLine: (pair: PairedContours) => best(pair.from),
    }
  })
  return CONVERSIONS.map((conversion) => {
    const { fromMean, toMean, fromVariance, toVariance, covariance } = momentsOf(
      trials.flatMap(({ test }, trial) => test.map((it) => ({ from: converters[trial][conversion](it), to: it.to }))),
    )
    const squaredError = (fromMean - toMean) ** 2 + fromVariance + toVariance - 2 * covariance
    const spread = Math.sqrt(fromVariance * toVariance)
    return {
      conversion,
      rmsCents: Math.sqrt(Math.max(0, squaredError)),
      correlation: spread > 1e-6 ? covariance / spread : null,
    }
  })
}
