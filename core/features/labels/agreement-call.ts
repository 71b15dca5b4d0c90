import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { compareTiers } from '../../methods/annotation/agreement/agreement.ts'
import { compareAttributes } from '../../methods/annotation/attributes.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { msg, phrase } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { countRows, tableOf, type Table } from '../../output/table.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { requireFactor, rowAttributes } from '../../runtime/selection/attributes.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { sharedWork } from './shared-work.ts'

const SUMMARY_COLUMNS = [
  ...['first', 'second', 'tolerance_s', 'pairs', 'observed', 'kappa'],
  ...['recordings_compared', 'recordings_in_project', 'compared_s', 'project_s', 'recordings_not_worked_on_by_both'],
]

interface AgreementGroup {
  value: string
  recordings: number
  pairs: number
  observed: number
  kappa: number | null
}

export function groupsTable(groups: AgreementGroup[]): Table {
  return tableOf(groups, [
    ['group', ({ value }) => value || null, { title: 'Group' }],
    ['recordings', 'recordings', { title: 'Recordings' }],
    ['pairs', 'pairs', { title: 'Items' }],
    ['observed', 'observed', { title: 'Agree', unit: '%', factor: 100, decimals: 1 }],
    ['kappa', 'kappa', { title: 'Kappa', decimals: 3 }],
  ])
}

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
      by: z
        .string()
        .min(1)
        .optional()
        .describe('give the figures for each speaker, corpus, recording or value of an attribute too'),
      out: outField.optional().describe('a folder for agreement.csv, confusion.csv and disagreements.csv'),
    })
    .refine(({ first, second }) => first !== second, phrase('name two different tiers')),
  async run({ first, second, tolerance, by, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const factor = by === undefined ? undefined : requireFactor(project, by)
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
    const groups = [...(factor ? Map.groupBy(pairs, ({ recording }) => factor(recording)) : [])]
      .sort(([a], [b]) => compareAttributes(a, b))
      .map(([value, own]): AgreementGroup => {
        const { pairs, observed, kappa } = compareTiers(own, { toleranceSeconds: tolerance })
        return { value, recordings: own.length, pairs, observed, kappa }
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
        tableOf(
          disagreements,
          ['recording', ['start_s', 'start'], ['end_s', 'end'], 'first', 'second'],
          rowAttributes(project),
        ),
      )),
      ...(await writeTable(out, 'agreement.csv', () => ({
        columns: SUMMARY_COLUMNS.map((key) => ({ key })),
        rows: [[first, second, tolerance, result.pairs, result.observed, result.kappa, ...Object.values(coverage)]],
      }))),
      ...(factor ? await writeTable(out, 'agreement-groups.csv', () => groupsTable(groups)) : []),
    ]
    return { recordings: pairs.length, coverage, ...result, disagreements, groups, files }
  },
})
