/** What every kind of test is built with. */
import { z } from 'zod'
import { usageError } from '../../errors.ts'
import { defaultProcedure, trialCount } from '../../methods/listening/design.ts'
import type { Design, Procedure, TestPlan } from '../../methods/listening/design.ts'
import { phrase } from '../../output/message.ts'
import { nameField, secondsField, seedField } from '../../runtime/call.ts'
import { discardAnswersField } from './test-calls.ts'

const MOST_TRIALS = 20_000
const wholeField = z.int(phrase('give a whole number'))

export const procedureInput = z.object({
  name: nameField.default('test').describe('the test’s name'),
  question: z
    .string()
    .trim()
    .min(1)
    .max(300)
    .optional()
    .meta({ placeholder: 'text' })
    .describe('what the listener is asked'),
  rounds: wholeField
    .min(1)
    .max(100)
    .optional()
    .describe('how often each trial comes (default: 1; identification 10, AX 5)'),
  practice: wholeField
    .min(0)
    .max(100)
    .optional()
    .describe('unscored trials at the start (default: 0; from a folder 4)'),
  breakEvery: wholeField.min(0).optional().describe('trials between breaks (default: 0, for none; from a folder 50)'),
  replays: z
    .enum(['allowed', 'none'])
    .optional()
    .describe('whether sounds may be played again (default: allowed; from a folder none)'),
  gap: secondsField.min(0.2).max(10).optional().describe('silence between a trial’s sounds (default: about 0.5)'),
  seed: seedField,
  discardAnswers: discardAnswersField,
})

export function procedureOf(design: Design, input: z.output<typeof procedureInput>): Procedure {
  const usual = defaultProcedure(design)
  const { rounds = usual.rounds, practice = usual.practice, breakEvery = usual.breakEvery, replays, gap } = input
  const mayReplay = replays ? replays === 'allowed' : usual.mayReplay
  return { rounds, practice, breakEvery, mayReplay, gapSeconds: gap ?? usual.gapSeconds }
}

export function refuseEndlessTest(plan: TestPlan): void {
  const n = trialCount(plan)
  if (n > MOST_TRIALS)
    throw usageError('Each listener would have {n} trials, and a test may have {most}.', { n, most: MOST_TRIALS })
}
