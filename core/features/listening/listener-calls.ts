/**
 * What the listener's screen asks. Nothing that these calls return names a test, a condition or a recording. They are
 * not marked as writing, since that would make the window fetch its lists of models in the middle of a test.
 */
import { z } from 'zod'
import { usageError } from '../../errors.ts'
import { blindTest, choiceCount, isChoice, type BlindTrial } from '../../methods/listening/blind-test.ts'
import { soundsOf } from '../../methods/listening/design.ts'
import { isSameListener } from '../../methods/listening/listener-name.ts'
import { trialOrder } from '../../methods/listening/trial-order.ts'
import type { Project } from '../../project/project.ts'
import { defineCall, nameField, projectField } from '../../runtime/call.ts'
import { addAnswer, addListener, readListener, readListeners } from './queries/listening-answers.ts'
import { readStimulus } from './queries/listening-tests.ts'
import { testInput } from './test-calls.ts'
import { readListeningTest } from './test-kind.ts'

const listenerInput = z.object({ project: projectField, listener: z.int().describe('as given on starting') })

function nextTrial(project: Project, listenerId: number): BlindTrial {
  const { testId, plan, trials, answered } = readListener(project, listenerId)
  const trial = trials.at(answered)
  const sounds = trial ? soundsOf(plan.design, trial).map((it) => readStimulus(project, testId, trial.item, it)) : []
  return { ...blindTest(plan), position: answered, trials: trials.length, sounds }
}

export const startListener = defineCall({
  summary: 'Give a new listener an order of trials, or find one who has begun',
  input: testInput.extend({ listener: nameField.describe('a name or code') }),
  run({ name, listener, ...input }, { projects }) {
    const project = projects.get(input.project)
    return project.transaction(() => {
      const { id, plan } = readListeningTest(project, name)
      const earlier = readListeners(project, id)
      const known = earlier.find((it) => isSameListener(it.name, listener))
      return { listener: known?.id ?? addListener(project, id, listener, trialOrder(plan, earlier.length)) }
    })
  },
})

export const getTrial = defineCall({
  summary: 'A listener’s first unanswered trial',
  input: listenerInput,
  run: (input, { projects }) => nextTrial(projects.get(input.project), input.listener),
})

export const answerTrial = defineCall({
  summary: 'Store an answer, and give the next trial. A trial that has an answer keeps it.',
  input: listenerInput.extend({
    position: z.int().min(0).describe('of the trial that is answered'),
    choice: z
      .int()
      .min(0)
      .describe('the place of the answer, from 0; in best and worst, 4 × best + worst, with 1 to 3 for A to C'),
    replays: z.int().min(0).describe('sounds played again'),
    responseSeconds: z.number().min(0).describe('from the end of the first hearing to the answer'),
  }),
  run({ project: path, listener, ...reply }, { projects }) {
    const project = projects.get(path)
    project.transaction(() => {
      const { plan, trials, answered } = readListener(project, listener)
      if (reply.choice >= choiceCount(plan)) throw usageError('choice: give 0 to {n}', { n: choiceCount(plan) - 1 })
      if (!isChoice(plan, reply.choice)) throw usageError('choice: one sound cannot be both the best and the worst')
      if (reply.position > answered || reply.position >= trials.length)
        throw usageError('position: this listener has not been given trial {n}', { n: reply.position })
      if (reply.position === answered) addAnswer(project, listener, reply)
    })
    return nextTrial(project, listener)
  },
})
