/**
 * A mapping from one speaker's classes to another's, learnt from paired units. For each class at each place in the
 * utterance, it takes the other speaker's class whose mean contour is nearest to what that speaker did there, which
 * gives the least squared error. Few pairs say little, so each mean is drawn towards a broader one:
 *
 *     class at a place → class, plus the place's mean residual → a straight line through all pairs
 */
import { least } from 'd3-array'
import { mean } from '../../numerics/statistics.ts'

/** `early` and `late` are the halves between an utterance's first unit and its last. */
export const PLACES = ['first', 'early', 'late', 'last'] as const
export type Place = (typeof PLACES)[number]

/** A longer gap between units ends an utterance. */
const PAUSE_SECONDS = 0.5
/** The broader mean counts as this many pairs. */
const PRIOR_PAIRS = { ofClass: 5, atPlace: 15 }

/** Time-normalised cents, all of one length. */
type Points = ArrayLike<number>

export interface MeanContour {
  id: number
  cents: number[]
}

export interface PairedContours {
  classId: number
  place: Place
  from: Points
  to: Points
}

export interface MappedClass {
  from: number
  place: Place
  to: number
  /** How many pairs of this class and place there were. */
  pairs: number
}

/** `units` are in corpus order. An utterance of one unit has only a last. */
export function placesOf(units: readonly { recordingId: number; start: number; end: number }[]): Place[] {
  const places: Place[] = []
  units.forEach(({ recordingId, end }, unit) => {
    const next = units.at(unit + 1)
    if (next?.recordingId === recordingId && next.start - end <= PAUSE_SECONDS) return
    const count = unit + 1 - places.length
    for (let at = 0; at < count - 1; at++) places.push(at === 0 ? 'first' : 2 * at < count ? 'early' : 'late')
    places.push('last')
  })
  return places
}

export interface PairedMoments {
  fromMean: number
  toMean: number
  fromVariance: number
  toVariance: number
  covariance: number
}

/** Over all points of all pairs. */
export function momentsOf(pairs: readonly Pick<PairedContours, 'from' | 'to'>[]): PairedMoments {
  const [fromMean, toMean] = [mean(pairs.map(({ from }) => mean(from))), mean(pairs.map(({ to }) => mean(to)))]
  let [points, xx, yy, xy] = [0, 0, 0, 0]
  for (const { from, to } of pairs) {
    for (let point = 0; point < from.length; point++, points++) {
      const [x, y] = [from[point] - fromMean, to[point] - toMean]
      xx += x * x
      yy += y * y
      xy += x * y
    }
  }
  return { fromMean, toMean, fromVariance: xx / points, toVariance: yy / points, covariance: xy / points }
}

/** Conversions by a straight line: that which gives the other's mean and standard deviation, and that of least squares. */
export function linesThrough(
  pairs: readonly PairedContours[],
): Record<'matching' | 'best', (from: Points) => number[]> {
  const { fromMean, toMean, fromVariance, toVariance, covariance } = momentsOf(pairs)
  const line = (slope: number) => (from: Points) =>
    Array.from(from, (cents) => toMean + (fromVariance > 0 ? slope * (cents - fromMean) : 0))
  return { matching: line(Math.sqrt(toVariance / fromVariance)), best: line(covariance / fromVariance) }
}

function drawnTowards(prior: number[], priorCount: number, contours: Points[]): number[] {
  return prior.map(
    (cents, point) =>
      contours.reduce((total, it) => total + it[point], priorCount * cents) / (priorCount + contours.length),
  )
}

/** For every class of `from` at every place. None of the three lists may be empty. */
export function learnMapping(pairs: readonly PairedContours[], from: MeanContour[], to: MeanContour[]): MappedClass[] {
  const { best } = linesThrough(pairs)
  const pairsOf = Map.groupBy(pairs, ({ classId }) => classId)
  const partners = (id: number, place?: Place): Points[] =>
    (pairsOf.get(id) ?? []).filter((it) => !place || it.place === place).map((it) => it.to)
  const ofClasses = from.map(({ id, cents }) => drawnTowards(best(cents), PRIOR_PAIRS.ofClass, partners(id)))
  const ofPlaces = PLACES.map((place) => {
    const residuals = from.flatMap(({ id }, index) =>
      partners(id, place).map((it) => ofClasses[index].map((cents, point) => it[point] - cents)),
    )
    return drawnTowards(new Array<number>(from[0].cents.length).fill(0), PRIOR_PAIRS.ofClass, residuals)
  })
  return from.flatMap(({ id }, index) =>
    PLACES.map((place, at) => {
      const seen = partners(id, place)
      const prior = ofClasses[index].map((cents, point) => cents + ofPlaces[at][point])
      const expected = drawnTowards(prior, PRIOR_PAIRS.atPlace, seen)
      const distance = ({ cents }: MeanContour): number => mean(cents.map((it, point) => (it - expected[point]) ** 2))
      return { from: id, place, to: (least(to, distance) ?? to[0]).id, pairs: seen.length }
    }),
  )
}

/** The mean contour that a mapping gives a class at a place. */
export function mappedContours(
  mapping: readonly MappedClass[],
  to: readonly MeanContour[],
): (classId: number, place: Place) => MeanContour {
  const classes = new Map(to.map((it) => [it.id, it]))
  const targets = new Map(mapping.map((it) => [`${it.from} ${it.place}`, classes.get(it.to)]))
  return (classId, place) => targets.get(`${classId} ${place}`) ?? to[0]
}
