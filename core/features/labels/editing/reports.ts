import { counted, type Report } from '../../../output/report.ts'
import type { Reported } from '../../../runtime/call.ts'
import type { editReview } from './edit-calls.ts'
import type { listHistory, undo } from './history-calls.ts'

export function reportEdit({ changed, state }: Reported<typeof editReview>): Report {
  return { lines: [changed ? `Done: ${state.undo}` : 'That changed nothing.'] }
}

export function reportStep(verb: string, { description, recordings, leftAlone }: Reported<typeof undo>): Report {
  return {
    lines: [`${verb}: ${description}${recordings > 1 ? `, in ${counted(recordings, 'recording')}` : ''}`],
    notes: leftAlone > 0 ? [`Left as they are, because of other edits since: ${counted(leftAlone, 'recording')}.`] : [],
  }
}

export function reportHistory({ entries }: Reported<typeof listHistory>): Report {
  const lines = entries.map(({ id, time, labeller, kind, description }) =>
    [id, time, labeller, kind === 'edit' ? description : `${kind}: ${description}`].join('\t'),
  )
  return { lines: lines.length > 0 ? lines : ['The recording has not been edited.'] }
}
