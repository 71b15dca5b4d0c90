import { trialCount, type TestPlan } from '../../methods/listening/design.ts'
import { mean, sum } from '../../methods/numerics/statistics.ts'
import { readListeners } from './queries/listening-answers.ts'
import { readListeningTests, stimulusBytes, type ListeningTest } from './queries/listening-tests.ts'
import type { Project } from '../../project/project.ts'
import { describeTestSource } from './source-codes.ts'
import type { Message } from '../../output/message.ts'

export interface TestSummary extends TestPlan {
  name: string
  created: string
  /** For each listener. Here and in the answers, the practice does not count. */
  trials: number
  /** The mean length of an item. */
  itemSeconds: number
  bytes: number
  answers: number
  /** What the conditions and the reference are heard as, whatever they are called. */
  sourceLabels: Message[]
  listeners: { name: string; answered: number; isLeftOut: boolean }[]
}

export function testSummary(
  project: Project,
  { id, name, created, plan, items, settings }: ListeningTest,
): TestSummary {
  const listeners = readListeners(project, id).map((it) => ({
    name: it.name,
    answered: Math.max(0, it.answered - plan.practice),
    isLeftOut: settings.leftOut?.includes(it.name) ?? false,
  }))
  const sources = [settings.conditions ?? [], settings.reference ?? []].flat()
  return {
    ...{ name, created, ...plan, trials: trialCount(plan), bytes: stimulusBytes(project, id), listeners },
    sourceLabels: sources.map(({ source }) => describeTestSource(source)),
    itemSeconds: settings.soundSeconds ?? mean(items.map(({ start, end }) => end - start)),
    answers: sum(listeners.map(({ answered }) => answered)),
  }
}

export function testSummaries(project: Project): TestSummary[] {
  return readListeningTests(project).map((test) => testSummary(project, test))
}
