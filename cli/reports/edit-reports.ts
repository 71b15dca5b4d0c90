import type { OutputOf } from '../../core/api/contract.ts'
import { counted, type Report } from './phrases.ts'

export function reportEdit({ changed, state }: OutputOf<'edit.review'>): Report {
  return { lines: [changed ? `Done: ${state.undo}` : 'That changed nothing.'] }
}

export function reportStep(verb: string, { description, recordings, leftAlone }: OutputOf<'edit.undo'>): Report {
  return {
    lines: [`${verb}: ${description}${recordings > 1 ? `, in ${counted(recordings, 'recording')}` : ''}`],
    notes: leftAlone > 0 ? [`Left as they are, because of other edits since: ${counted(leftAlone, 'recording')}.`] : [],
  }
}

export function reportHistory({ entries }: OutputOf<'history.list'>): Report {
  const lines = entries.map(({ id, time, labeller, kind, description }) =>
    [id, time, labeller, kind === 'edit' ? description : `${kind}: ${description}`].join('\t'),
  )
  return { lines: lines.length > 0 ? lines : ['The recording has not been edited.'] }
}
