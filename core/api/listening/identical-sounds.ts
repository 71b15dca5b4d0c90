import { pairsAmong, storedConditions, type Pair } from '../../listening/design.ts'
import { readListeningTest, readStimulus, type ListeningTest } from '../../store/listening-tests.ts'
import type { Project } from '../../store/project.ts'
import { defineCall } from '../call.ts'
import { testInput } from './test-calls.ts'

/** The pairs of conditions that have the very same sound in some items, and in how many. */
export function identicalSounds(project: Project, { id, plan }: ListeningTest): { conditions: Pair; items: number }[] {
  const stored = storedConditions(plan)
  const pairs = pairsAmong(stored.length).map((places) => ({ places, items: 0 }))
  for (let item = 0; item < plan.items; item++) {
    const wavs = stored.map((condition) => readStimulus(project, id, item, condition))
    for (const pair of pairs) if (Buffer.compare(wavs[pair.places[0]], wavs[pair.places[1]]) === 0) pair.items++
  }
  return pairs
    .filter(({ items }) => items > 0)
    .map(({ places: [first, second], items }) => ({ conditions: [stored[first], stored[second]], items }))
}

export const findIdenticalSounds = defineCall({
  summary: 'The conditions of a listening test that no listener could tell apart',
  input: testInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return identicalSounds(project, readListeningTest(project, input.name))
  },
})
