import { counted, percent, type Report } from '../../../output/report.ts'
import { tableLines } from '../../../output/table-text.ts'
import { tableOf } from '../../../output/table.ts'
import type { Reported } from '../../../runtime/call.ts'
import { UNLIKELY_COLUMNS, type secondLook } from './second-look.ts'
import type { LabellerSummary } from './stored-labellers.ts'

function describeAgreement({ agreement, kappa }: Pick<LabellerSummary, 'agreement' | 'kappa'>): string {
  return `On left-out work it agrees on ${percent(agreement)} of the labels (kappa ${kappa?.toFixed(2) ?? 'undefined'}).`
}

export function describeLabeller(summary: LabellerSummary): string {
  const { tier, labels, recordings, reads, isImported } = summary
  const source = `${counted(labels, 'label')} in ${counted(recordings, 'recording')}`
  const opening = isImported ? `An imported drafter learnt "${tier}"` : `Learnt "${tier}"`
  return `${opening} from ${source}, reading the sound and: ${reads.join(', ')}. ${describeAgreement(summary)}`
}

export function reportSecondLook({ labels, total, ...rest }: Reported<typeof secondLook>): Report {
  const shown = labels.map((it) => ({ ...it, label: it.label || '(none)', suggested: it.suggested || '(none)' }))
  return {
    lines: [
      ...(labels.length > 0 ? tableLines(tableOf(shown, UNLIKELY_COLUMNS)) : []),
      `Listed ${labels.length} of ${counted(total, 'unlikely label')}. ${describeAgreement(rest)}`,
    ],
  }
}
