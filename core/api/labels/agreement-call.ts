import { z } from 'zod'
import { compareTiers } from '../../annotation/agreement/agreement.ts'
import { UserError } from '../../errors.ts'
import { withItems } from '../../store/tiers.ts'
import { defineCall, outField, projectField } from '../call.ts'
import { recordingStates } from '../corpus/analysis-state.ts'
import { writeTable } from './table-file.ts'

export const agreement = defineCall({
  summary: 'Compare two labellers’ tiers: kappa, confusions and timing',
  input: z
    .object({
      project: projectField,
      first: z.string().describe('the name of one labeller’s tier'),
      second: z.string().describe('the name of the other’s'),
      tolerance: z
        .number()
        .min(0)
        .max(5)
        .default(0.1)
        .describe('how far apart two labels may lie and still be partners'),
      out: outField.optional().describe('a folder for confusion.csv and disagreements.csv'),
    })
    .refine(({ first, second }) => first !== second, 'name two different tiers'),
  async run({ first, second, tolerance, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const states = recordingStates(project)
    const pairs = states.flatMap(({ recording, tiers }) => {
      const [a, b] = [first, second].map((wanted) => tiers.find(({ name }) => name === wanted))
      // An empty tier is work not yet begun, and no disagreement.
      return a?.labelled && b?.labelled
        ? { recording, first: withItems(project, a), second: withItems(project, b) }
        : []
    })
    if (pairs.length === 0) {
      const names = [...new Set(states.flatMap(({ tiers }) => tiers.map(({ name }) => name)))].join(', ')
      throw new UserError(`No recording has labels in both "${first}" and "${second}". The tiers are: ${names}.`)
    }
    const result = compareTiers(pairs, { toleranceSeconds: tolerance })
    const disagreements = result.disagreements.map(({ pair, ...rest }) => {
      const { recording, first: tier } = pairs[pair]
      return { recordingId: recording.id, recording: recording.name, tierId: tier.id, ...rest }
    })
    const names = result.categories.map((label) => label || '(none)')
    const files = [
      ...(await writeTable(out, 'confusion.csv', ['first', 'second', 'count'], () =>
        result.confusion.flatMap((row, i) => row.map((count, j) => [names[i], names[j], count])),
      )),
      ...(await writeTable(out, 'disagreements.csv', ['recording', 'start_s', 'end_s', 'first', 'second'], () =>
        disagreements.map((it) => [it.recording, it.start, it.end, it.first, it.second]),
      )),
    ]
    return { recordings: pairs.length, ...result, disagreements, files }
  },
})
