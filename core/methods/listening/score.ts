import { binomialTest, holmAdjusted, shareInterval, type Interval } from '../numerics/binomial.ts'
import { confidenceHalfWidth } from '../numerics/confidence-interval.ts'
import { mean } from '../numerics/statistics.ts'
import { rankIn, scoreBestWorst, type BestWorstScores } from './best-worst.ts'
import { CHOSE_A, CHOSE_B, pairsAmong, preferredIn, ratedIn, trialCount } from './design.ts'
import type { Answer, Pair, TestPlan } from './design.ts'
import { scoreDiscrimination, type Discrimination } from './discrimination.ts'
import { scoreIdentification, type ResponseCurve } from './identification.ts'

/** How often each of two conditions came out ahead. Ties are left out of the test. */
export interface Tally {
  first: number
  second: number
  ties: number
  /** Exact and two-sided. */
  p: number | null
}

export interface Comparison {
  conditions: [first: string, second: string]
  /** Of preferences, where a tie is "no preference"; or of one listener's ratings of one item, which is a sign test. */
  tally: Tally
  /** The first condition's share of what was not tied. */
  share: number | null
  interval: Interval | null
  /** After Holm's correction for the number of pairs. */
  adjustedP: number | null
  /** Each listener counted once, for the condition that they favoured more often. */
  byListener: Tally
}

export interface Rating {
  condition: string
  /** For each point of the scale. */
  counts: number[]
  mean: number | null
  /** 95 %, by Student's t, cut off at the ends of the scale; null unless the ratings vary. */
  interval: Interval | null
}

export interface ListenerScore {
  name: string
  answers: number
  finished: boolean
  replays: number
  /** In the order of the test's comparisons. */
  tallies: Tally[]
  /** In the order of the conditions, for a similarity rating. */
  meanRatings: (number | null)[]
  /** How often A, and B, was preferred, whatever it was. */
  sides: { a: number; b: number } | null
  /** Trials answered both ways round, and those of them with the same outcome. */
  repeats: { pairs: number; consistent: number }
}

export interface Scores {
  answers: number
  comparisons: Comparison[]
  ratings: Rating[]
  listeners: ListenerScore[]
  /** Each of these is there for its own design. */
  bestWorst?: BestWorstScores
  curves?: ResponseCurve[]
  discrimination?: Discrimination[]
}

/** @param leads positive where the first is ahead */
function tallyOf(leads: number[]): Tally {
  const [first, second] = [leads.filter((lead) => lead > 0).length, leads.filter((lead) => lead < 0).length]
  return { first, second, ties: leads.length - first - second, p: binomialTest(first, second) }
}

function ratingsOf(answers: Answer[], condition: number): number[] {
  return answers.filter((answer) => ratedIn(answer) === condition).map(({ choice }) => choice)
}

const meanOrNull = (values: number[]): number | null => (values.length > 0 ? mean(values) : null)

/** The first condition's lead in each of one listener's judgements of a pair. */
function leadsIn(plan: TestPlan, answers: Answer[], pair: Pair): number[] {
  if (plan.design === 'similarity') {
    return [...Map.groupBy(answers, ({ item }) => item).values()].flatMap((ofItem) => {
      const [first, second] = pair.map((condition) => meanOrNull(ratingsOf(ofItem, condition)))
      return first === null || second === null ? [] : Math.sign(first - second)
    })
  }
  if (plan.design === 'best-worst') return answers.map((it) => Math.sign(rankIn(it, pair[0]) - rankIn(it, pair[1])))
  return answers
    .filter(({ a, b }) => pair.includes(a) && pair.includes(b))
    .map(preferredIn)
    .map((preferred) => Number(preferred === pair[0]) - Number(preferred === pair[1]))
}

function repeatsIn(plan: TestPlan, answers: Answer[]): ListenerScore['repeats'] {
  const outcome = (answer: Answer): unknown => (plan.design === 'similarity' ? answer.choice : preferredIn(answer))
  const byTrial = Map.groupBy(answers, ({ item, a, b }) => `${item} ${Math.min(a, b)} ${Math.max(a, b)}`)
  // Each round has a trial and then its repeat.
  const twins = [...(plan.swappedRepeats ? byTrial.values() : [])].flatMap((heard) =>
    heard.flatMap((answer, at) => (at % 2 === 1 ? [[heard[at - 1], answer]] : [])),
  )
  return { pairs: twins.length, consistent: twins.filter(([one, other]) => outcome(one) === outcome(other)).length }
}

const comparedPairs = (plan: TestPlan): Pair[] => (plan.layout ? [] : pairsAmong(plan.conditions.length))

function scoreListener(plan: TestPlan, name: string, answers: Answer[]): ListenerScore {
  const rates = plan.design === 'similarity'
  const chose = (side: number): number => answers.filter(({ choice }) => choice === side).length
  return {
    name,
    answers: answers.length,
    finished: answers.length === trialCount(plan),
    replays: answers.reduce((total, { replays }) => total + replays, 0),
    tallies: comparedPairs(plan).map((pair) => tallyOf(leadsIn(plan, answers, pair))),
    meanRatings: rates ? plan.conditions.map((_, condition) => meanOrNull(ratingsOf(answers, condition))) : [],
    sides: ['ab', 'xab'].includes(plan.design) ? { a: chose(CHOSE_A), b: chose(CHOSE_B) } : null,
    repeats: repeatsIn(plan, answers),
  }
}

function ratingOf({ scale }: TestPlan, condition: string, values: number[]): Rating {
  const [centre, reach] = [mean(values), confidenceHalfWidth(values)]
  return {
    condition,
    counts: scale.map((_, point) => values.filter((value) => value === point).length),
    mean: meanOrNull(values),
    interval: reach > 0 ? [Math.max(0, centre - reach), Math.min(scale.length - 1, centre + reach)] : null,
  }
}

function scoresOfDesign(plan: TestPlan, answers: Answer[]): Partial<Scores> {
  const { design, layout, scale } = plan
  if (design === 'best-worst') return { bestWorst: scoreBestWorst(plan, answers) }
  if (!layout) return {}
  if (design === 'ax') return { discrimination: scoreDiscrimination(layout, answers) }
  return { curves: scoreIdentification(layout, scale, answers) }
}

export function scoreAnswers(plan: TestPlan, answers: Answer[]): Scores {
  const byListener = [...Map.groupBy(answers, ({ listener }) => listener)]
  const listeners = byListener.map(([name, own]) => scoreListener(plan, name, own))
  const pairs = comparedPairs(plan)
  const tallies = pairs.map((pair) => tallyOf(byListener.flatMap(([, own]) => leadsIn(plan, own, pair))))
  const adjusted = holmAdjusted(tallies.map(({ p }) => p))
  const comparisons = tallies.map((tally, index): Comparison => {
    const decided = tally.first + tally.second
    const judged = listeners
      .map((it) => it.tallies[index])
      .filter(({ first, second, ties }) => first + second + ties > 0)
    return {
      conditions: [plan.conditions[pairs[index][0]], plan.conditions[pairs[index][1]]],
      tally,
      share: decided > 0 ? tally.first / decided : null,
      interval: shareInterval(tally.first, decided),
      adjustedP: adjusted[index],
      byListener: tallyOf(judged.map(({ first, second }) => first - second)),
    }
  })
  const rated = plan.design === 'similarity' ? plan.conditions : []
  const ratings = rated.map((name, condition) => ratingOf(plan, name, ratingsOf(answers, condition)))
  return { answers: answers.length, comparisons, ratings, listeners, ...scoresOfDesign(plan, answers) }
}
