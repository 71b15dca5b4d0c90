/** The best and the worst of three versions: the second experiment of Ni and Kawai's paper on skeletons, and its Table 2. */
import { extremesOf } from './blind-test.ts'
import { soundsOf, type Answer, type TestPlan } from './design.ts'

export interface BestWorstScores {
  /** Judgements of sets that hold at least two different sounds. */
  sets: number
  /** For each condition, in how many of those it was named. */
  best: number[]
  worst: number[]
  /** Pairs of the very same sound that were heard, and how often one of the two was named all the same: listeners' error. */
  same: { pairs: number; best: number; worst: number }
}

/** The conditions that were named. */
export function namedIn(answer: Answer): { best?: number; worst?: number } {
  const heard = soundsOf('best-worst', answer)
  const { best = -1, worst = -1 } = extremesOf(answer.choice)
  return { best: heard[best], worst: heard[worst] }
}

/** 1 for the best, −1 for the worst, and otherwise 0. */
export function rankIn(answer: Answer, condition: number): number {
  const { best, worst } = namedIn(answer)
  return Number(best === condition) - Number(worst === condition)
}

export function scoreBestWorst({ conditions, identicalPairs = [] }: TestPlan, answers: Answer[]): BestWorstScores {
  const judged = answers.map((answer) => ({ ...namedIn(answer), twins: identicalPairs[answer.item] ?? [] }))
  const differing = judged.filter(({ twins }) => twins.length < 3)
  const pairs = judged.flatMap(({ twins, ...named }) => twins.map((pair) => ({ pair, ...named })))
  const [best, worst] = (['best', 'worst'] as const).map((end) => ({
    counts: conditions.map((_, condition) => differing.filter((it) => it[end] === condition).length),
    errors: pairs.filter((it) => it.pair.some((condition) => condition === it[end])).length,
  }))
  return {
    ...{ sets: differing.length, best: best.counts, worst: worst.counts },
    same: { pairs: pairs.length, best: best.errors, worst: worst.errors },
  }
}
