import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { compareTiers } from '../../methods/annotation/agreement/agreement.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { msg, phrase } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { countRows, tableOf } from '../../output/table.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { sharedWork } from './shared-work.ts'

const SUMMARY_COLUMNS = [
  ...['first', 'second', 'tolerance_s', 'pairs', 'observed', 'kappa'],
  ...['recordings_compared', 'recordings_in_project', 'compared_s', 'project_s', 'recordings_not_worked_on_by_both'],
]

export const agreement = defineCall({
  summary: 'Compare two labellers’ tiers: kappa, confusions and timing',
  input: selectionInput
    .extend({
      first: z.string().describe('the name of one labeller’s tier'),
      second: z.string().describe('the name of the other’s'),
      tolerance: z
        .number()
        .min(0)
        .max(5)
        .default(0.1)
        .meta({ placeholder: 'seconds' })
        .describe('how far apart two labels may lie and still be partners'),
      out: outField.optional().describe('a folder for agreement.csv, confusion.csv and disagreements.csv'),
    })
    .refine(({ first, second }) => first !== second, phrase('name two different tiers')),
  async run({ first, second, tolerance, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const withBoth = states.flatMap(({ recording, tiers }) => {
      const [a, b] = [first, second].map((wanted) => tiers.find(({ name }) => name === wanted))
      return a?.labelled && b?.labelled ? sharedWork(project, recording, [a, b], tolerance) : []
    })
    if (withBoth.length === 0) {
      const names = [...new Set(states.flatMap(({ tiers }) => tiers.map(({ name }) => name)))].join(', ')
      throw new UserError(
        msg('No recording has labels in both "{first}" and "{second}". The tiers are: {names}.', {
          first,
          second,
          names,
        }),
      )
    }
    const pairs = withBoth.filter(({ seconds }) => seconds > 0)
    if (pairs.length === 0)
      throw new UserError(
        msg(
          'No recording has been worked on in both "{first}" and "{second}". Drafts count once they are accepted or edited, or the recording is marked done.',
          { first, second },
        ),
      )
    const coverage = {
      recordings: pairs.length,
      ofRecordings: states.length,
      seconds: sum(pairs.map(({ seconds }) => seconds)),
      ofSeconds: sum(states.map(({ recording }) => recording.seconds)),
      unworked: withBoth.length - pairs.length,
    }
    const result = compareTiers(pairs, { toleranceSeconds: tolerance })
    const disagreements = result.disagreements.map(({ pair, ...rest }) => {
      const { recording, first: tier } = pairs[pair]
      return { recordingId: recording.id, recording: recording.name, tierId: tier.id, ...rest }
    })
    const names = result.categories.map((label) => label || '(none)')
    const files = [
      ...(await writeTable(out, 'confusion.csv', () =>
        tableOf(countRows(result.confusion), [
          ['first', ({ row }) => names[row]],
          ['second', ({ column }) => names[column]],
          'count',
        ]),
      )),
      ...(await writeTable(out, 'disagreements.csv', () =>
        tableOf(disagreements, ['recording', ['start_s', 'start'], ['end_s', 'end'], 'first', 'second']),
      )),
      ...(await writeTable(out, 'agreement.csv', () => ({
        columns: SUMMARY_COLUMNS.map((key) => ({ key })),
        rows: [[first, second, tolerance, result.pairs, result.observed, result.kappa, ...Object.values(coverage)]],
      }))),
    ]
    return { recordings: pairs.length, coverage, ...result, disagreements, files }
  },
})
