import { DEFAULT_SCALE, hasReference, PLAIN_PROCEDURE, type Answer, type TestPlan, type Trial } from '../design.ts'
import { trialOrder } from '../trial-order.ts'

export function planOf(changes: Partial<TestPlan> = {}): TestPlan {
  const { design = 'ab', items = 4 } = changes
  return {
    ...{ design, items, question: 'Which?', conditions: ['one', 'two'], itemsPerListener: items, seed: 1 },
    scale: design === 'similarity' ? DEFAULT_SCALE : [],
    reference: hasReference(design) ? 'original' : null,
    swappedRepeats: false,
    ...PLAIN_PROCEDURE,
    ...changes,
  }
}

/** Answers by rule, a script for each listener. Nobody listened. */
export function scriptedAnswers(plan: TestPlan, ...scripts: ((trial: Trial) => number)[]): Answer[] {
  return scripts.flatMap((script, number) =>
    trialOrder(plan, number)
      .slice(plan.practice)
      .map((trial, position) => ({
        ...{ ...trial, position, listener: `scripted-${number + 1}`, choice: script(trial) },
        ...{ replays: 1, responseSeconds: 0.5, answeredAt: '2000-01-01T00:00:00.000Z' },
      })),
  )
}
