/** Response curves, and where each answer gives way to the next. */
import { sum } from '../numerics/statistics.ts'
import { zDifference, type Rate } from './d-prime.ts'
import type { Answer } from './design.ts'
import { listenerMean, type ListenerMean } from './listener-mean.ts'
import { fitLogistic, type LogisticFit } from './logistic-curve.ts'
import { hasNumericSteps, seriesIn, type SoundLayout, type SoundSeries } from './sound-layout.ts'

/** Between two answers that are listed next to each other, from the trials that got either. The fit is to all listeners. */
export interface Boundary extends LogisticFit {
  between: [first: string, second: string]
  byListener: (LogisticFit & { listener: string })[]
  meanCrossover: ListenerMean
}

export interface ResponseCurve {
  series: string
  steps: {
    value: string
    /** For each answer. */
    counts: number[]
    /** With two answers and steps that are numbers: against the step before. */
    dPrime: number | null
  }[]
  /** None where the steps are words. */
  boundaries: Boundary[]
}

/** By step, and then by answer. */
function countsIn({ steps }: SoundSeries, choices: number, answers: Answer[]): number[][] {
  const stepOf = new Map(steps.flatMap(({ sounds }, step) => sounds.map((sound) => [sound, step])))
  const counts = steps.map(() => Array<number>(choices).fill(0))
  for (const { a, choice } of answers) {
    const step = stepOf.get(a)
    if (step !== undefined) counts[step][choice]++
  }
  return counts
}

const rateOfSecond = (counts: number[]): Rate => ({ yes: counts[1], trials: sum(counts) })

export function scoreIdentification(layout: SoundLayout, choices: string[], answers: Answer[]): ResponseCurve[] {
  const isOrdered = hasNumericSteps(layout)
  const listeners = [...Map.groupBy(answers, ({ listener }) => listener)]
  return seriesIn(layout).map((series) => {
    const all = countsIn(series, choices.length, answers)
    const each = listeners.map(([listener, own]) => ({ listener, counts: countsIn(series, choices.length, own) }))
    function boundaryAfter(choice: number): Boundary {
      const fit = (counts: number[][]): LogisticFit =>
        fitLogistic(
          counts.map((it, step) => ({
            x: Number(series.steps[step].value),
            first: it[choice],
            second: it[choice + 1],
          })),
        )
      const byListener = each.map(({ listener, counts }) => ({ listener, ...fit(counts) }))
      const meanCrossover = listenerMean(byListener.map(({ crossover }) => crossover))
      return { between: [choices[choice], choices[choice + 1]], ...fit(all), byListener, meanCrossover }
    }
    const hasDPrime = isOrdered && choices.length === 2
    return {
      series: series.name,
      steps: all.map((counts, step) => ({
        value: series.steps[step].value,
        counts,
        dPrime: hasDPrime && step > 0 ? zDifference(rateOfSecond(counts), rateOfSecond(all[step - 1])) : null,
      })),
      boundaries: isOrdered ? choices.slice(1).map((_, choice) => boundaryAfter(choice)) : [],
    }
  })
}
