import { counted, duration, percent, type Report } from '../../../output/report.ts'
import { countLines, tableLines } from '../../../output/table-text.ts'
import type { Reported } from '../../../runtime/call.ts'
import type { agreement } from './agreement-call.ts'
import { agreementTables } from './tables.ts'

export function reportAgreement(result: Reported<typeof agreement>): Report {
  const { labellers, unit, places, coverage, recordings, observed, kappa, timing, categories, confusion } = result
  const arePair = labellers.length === 2
  const all = agreementTables(result)
  const tables = [all.overall, all.labels, arePair ? [] : all.labellers, all.groups]
    .flat()
    .filter(({ rows }) => rows.length > 0)
  return {
    lines: [
      `${counted(places, unit === null ? 'item' : 'unit')}${unit === null ? '' : ` of "${unit}"`} in ` +
        `${counted(recordings, 'recording')}: ${percent(observed)} agree, kappa ${kappa?.toFixed(3) ?? 'undefined'}`,
      `${arePair ? 'Both' : 'Two or more'} have worked on ${recordings} of ${counted(coverage.ofRecordings, 'recording')}: ` +
        `${duration(coverage.seconds)} of ${duration(coverage.ofSeconds)}.`,
      timing &&
        `Timing: ${timing.meanAbsoluteMs.toFixed(1)} ms apart on average (median ${timing.medianAbsoluteMs.toFixed(1)}), ` +
          `${percent(timing.within20Ms)} within 20 ms`,
      arePair
        ? `Rows are ${labellers[0]}, and columns ${labellers[1]}.`
        : `Each pair of ${labellers.join(', ')}: rows are the earlier, and columns the later.`,
      ...countLines(categories, categories, confusion),
      ...tables.flatMap((table) => ['', ...tableLines(table)]),
    ],
  }
}
