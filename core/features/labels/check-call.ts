import { checkLabels } from '../../methods/annotation/check-labels.ts'
import { speechTierOf, X_JTOBI_TONES } from '../../methods/annotation/derived-tiers.ts'
import type { Problem } from '../../methods/annotation/problem.ts'
import type { Vocabulary } from '../../methods/annotation/vocabulary.ts'
import { msg } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { tableOf } from '../../output/table.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { withItems, withTimesToCheck } from '../../project/tiers.ts'
import { defineJob, outField } from '../../runtime/call.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { vocabulariesOf } from './vocabulary-calls.ts'

export interface CorpusProblem extends Problem {
  recordingId: number
  recording: string
  speaker: string
  tier: string
}

export function problemsOf(
  project: Project,
  { recording, tiers: heads }: RecordingState,
  vocabularies: Vocabulary[],
): CorpusProblem[] {
  const speech = heads.some(({ vocabulary }) => vocabulary === X_JTOBI_TONES) ? speechTierOf(heads) : undefined
  const tiers = heads.map((head) => {
    const vocabulary = vocabularies.find(({ name }) => name === head.vocabulary)
    return { ...(vocabulary || head === speech ? withItems : withTimesToCheck)(project, head), vocabulary }
  })
  return checkLabels(tiers, recording.seconds).map((problem) => ({
    ...{ recordingId: recording.id, recording: recording.name, speaker: recording.speaker },
    tier: heads.find(({ id }) => id === problem.tierId)?.name ?? '',
    ...problem,
  }))
}

export const check = defineJob({
  summary: 'List labelling problems',
  input: selectionInput.extend({ out: outField.optional().describe('a folder for problems.csv') }),
  whenCancelled: msg('The check was stopped.'),
  async run(input, { projects, job }) {
    const project = projects.get(input.project)
    const vocabularies = vocabulariesOf(project)
    const states = selectedStates(project, input)
    const checked = states.filter(({ tiers }) => tiers.some(({ vocabulary }) => vocabulary !== null)).length
    const found: CorpusProblem[][] = []
    for await (const [state] of inTurn(job, msg('Checking labels'), states)) {
      found.push(problemsOf(project, state, vocabularies))
    }
    const problems = found.flat()
    const files = await writeTable(input.out, 'problems.csv', () =>
      tableOf(
        problems,
        ['recording', 'speaker', 'tier', ['time_s', 'time'], 'code', 'message'],
        rowAttributes(project),
      ),
    )
    return { recordings: states.length, checked, problems, files }
  },
})
