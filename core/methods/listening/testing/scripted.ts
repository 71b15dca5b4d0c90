import { DEFAULT_SCALE, type Answer, type TestPlan, type Trial } from '../design.ts'
import { trialOrder } from '../trial-order.ts'

export function planOf(changes: Partial<TestPlan> = {}): TestPlan {
  const { design = 'ab', items = 4 } = changes
  return {
    ...{ design, items, question: 'Which?', conditions: ['one', 'two'], itemsPerListener: items, seed: 1 },
    scale: design === 'similarity' ? DEFAULT_SCALE : [],
    reference: design === 'ab' ? null : 'original',
    swappedRepeats: false,
    ...changes,
  }
}

/** Answers by rule, a script for each listener. Nobody listened. */
export function scriptedAnswers(plan: TestPlan, ...scripts: ((trial: Trial) => number)[]): Answer[] {
  return scripts.flatMap((script, number) =>
    trialOrder(plan, number).map((trial, position) => ({
      ...{ ...trial, position, listener: `scripted-${number + 1}`, choice: script(trial) },
      ...{ replays: 1, responseSeconds: 0.5, answeredAt: '2000-01-01T00:00:00.000Z' },
    })),
  )
}
