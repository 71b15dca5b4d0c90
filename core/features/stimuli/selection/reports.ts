import { counted, type Report } from '../../../output/report.ts'
import { tableLines } from '../../../output/table-text.ts'
import type { Reported } from '../../../runtime/call.ts'
import type { compareTargets } from './compare-call.ts'
import type { findLikeContours } from './like-contours-call.ts'
import type { selectUnits } from './select-call.ts'
import { agreementTable, likeContourTable, targetTable } from './tables.ts'

export function reportSelection({ out, recordings, units, rmsCents }: Reported<typeof selectUnits>): Report {
  return {
    lines: [
      `Joined ${counted(recordings, 'recording')} from ${counted(units, 'unit')} in ${out}`,
      rmsCents !== null && `Their F0 is ${rmsCents.toFixed(0)} cents (RMS) from the original.`,
    ],
  }
}

export function reportTargets({ recordings, units, scores, agreements }: Reported<typeof compareTargets>): Report {
  const tables = [targetTable(scores), agreementTable(agreements)].flatMap((table) => ['', ...tableLines(table)])
  return { lines: [`${counted(units, 'unit')} in ${counted(recordings, 'recording')}.`, ...tables] }
}

export function reportLikeContours({ units, compared, hits }: Reported<typeof findLikeContours>): Report {
  const what = units === 1 ? counted(compared, 'unit') : `${counted(compared, 'run')} of ${units} units`
  return { lines: tableLines(likeContourTable(hits)), notes: [`Compared with ${what}.`] }
}
