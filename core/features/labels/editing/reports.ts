import type { OutputOf } from '../../../contract.ts'
import { counted, percent, type Report } from '../../../output/report.ts'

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

export function reportDoubts({ total, doubts }: OutputOf<'recording.doubts'>): Report {
  const lines = doubts.map(({ start, end, cause }) => [start.toFixed(3), end.toFixed(3), cause].join('\t'))
  return { lines: [...lines, `${counted(total, 'doubtful stretch', 'doubtful stretches')}.`] }
}

export function reportRetraining({ retrained }: OutputOf<'corpus.retrain'>): Report {
  const outcome = retrained
    ? `Retrained on ${counted(retrained.frames, 'frame')} of ${counted(retrained.recordings, 'recording')}. It now gives ` +
      `${percent(retrained.accuracyAfter)} of them their class, against ${percent(retrained.accuracyBefore)}.`
    : 'The shipped classifier applies again.'
  return { lines: [`${outcome} Analyse to use it.`] }
}
