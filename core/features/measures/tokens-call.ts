import { msg } from '../../output/message.ts'
import { tableOf } from '../../output/table.ts'
import { defineJob } from '../../runtime/call.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { selectionOf } from '../../runtime/selection/selection.ts'
import { measuresOnScale, scaleFor, tokensInput } from './means-call.ts'
import { measuresFor } from './measure-columns.ts'
import { FLAG_NAMES, measureColumn, PLACE_COLUMNS } from './tables.ts'
import { collectRows } from './units/collect-rows.ts'

export const listTokens = defineJob({
  summary: 'List the measures of each token on one scale, as the window shows them',
  input: tokensInput,
  whenCancelled: msg('Nothing was written.'),
  needs: () => ['analysis'],
  async run(input, context) {
    const project = context.projects.get(input.project)
    const { rows } = await collectRows(project, selectionOf(project, input), input, context)
    const table = tableOf(
      rows,
      [
        ...PLACE_COLUMNS,
        ['flag', ({ token }) => token.pitch.flag && FLAG_NAMES[token.pitch.flag], { title: msg('Flag') }],
        ...measuresOnScale(measuresFor(rows), scaleFor(rows, input.scale)).map(measureColumn),
        ['origin', ({ token }) => (token.origin === 'draft' ? msg('draft') : null), { title: msg('Unchecked') }],
      ],
      rowAttributes(project),
    )
    const spots = rows.map(({ recordingId, token: { tierId, start, end, pitch } }) => ({
      recordingId,
      tierId,
      start,
      end,
      isFlagged: pitch.flag !== undefined,
    }))
    return { table, spots }
  },
})
