import { isPresent } from '../timing/c45.ts'
import type { TimingExample } from '../timing/timing-examples.ts'
import {
  OPTIONAL_TONES,
  TIMED_TONES,
  type OptionalTone,
  type TimedTone,
  type TimingModel,
} from '../timing/timing-model.ts'
import { predictPosition } from '../timing/tone-position.ts'

/** Counts and sums only, so that folds can be added. */
export interface TimingScore {
  phrases: number
  /** The phrases in which the tone was rightly predicted to occur or not. */
  correct: Record<OptionalTone, number>
  /** Over the labelled tones, whether or not they were predicted to occur. */
  positions: Record<TimedTone, { tones: number; absoluteErrorMoras: number; squaredErrorMoras: number }>
}

/** The score of `model` on `examples`, added to `earlier` if that is given. */
export function scoreTiming(
  model: TimingModel,
  examples: readonly TimingExample[],
  earlier?: TimingScore,
): TimingScore {
  const none = TIMED_TONES.map((tone) => [tone, { tones: 0, absoluteErrorMoras: 0, squaredErrorMoras: 0 }])
  const score: TimingScore = earlier
    ? structuredClone(earlier)
    : { phrases: 0, correct: { 'H-': 0, A: 0 }, positions: Object.fromEntries(none) }
  for (const { features, positions } of examples) {
    score.phrases++
    for (const tone of OPTIONAL_TONES)
      score.correct[tone] += Number(isPresent(model.presence[tone], features) === tone in positions)
    for (const tone of TIMED_TONES) {
      const labelled = positions[tone]
      if (labelled === undefined) continue
      const error = predictPosition(model, tone, features) - labelled
      score.positions[tone].tones++
      score.positions[tone].absoluteErrorMoras += Math.abs(error)
      score.positions[tone].squaredErrorMoras += error ** 2
    }
  }
  return score
}
