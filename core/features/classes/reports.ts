import { counted, type Report } from '../../output/report.ts'
import { countLines, tabbedLine, tableLines } from '../../output/table-text.ts'
import { tableOf } from '../../output/table.ts'
import type { Reported } from '../../runtime/call.ts'
import type { mapInventories, measureStability, tabulateClasses } from './compare-calls.ts'
import type { editClasses } from './edit-classes.ts'
import type { learnClasses } from './inventory-calls.ts'
import type { learnClassMapping } from './mapping/mapping-call.ts'
import type { InventorySummary } from './summaries.ts'
import { historyTable } from './tables.ts'
import type { writeClassTier } from './transfer-calls.ts'

export function describeInventory(summary: InventorySummary): string {
  const { rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval } = summary
  const error = `${rmsHz.toFixed(2)} ± ${rmsHzInterval.toFixed(2)} Hz, ${rmsCents.toFixed(1)} ± ${rmsCentsInterval.toFixed(1)} cents`
  const size = counted(summary.classes, 'class', 'classes')
  return `Inventory ${summary.name}: ${size}, ${summary.origin ? 'error' : 'validation error'} ${error}${summary.stale ? ' (stale)' : ''}`
}

export function reportInventory(report: Reported<typeof learnClasses>): Report {
  const { train, validation, other, tooShort, unvoiced, doubtful, overlapped } = report.counts
  const { adaptedSpeakers } = report.settings
  const shown = report.history.filter(
    ({ classes }) => classes <= 8 || classes === report.classes || Number.isInteger(Math.log2(classes)),
  )
  return {
    lines: [
      describeInventory(report),
      (report.origin
        ? `Applied to ${counted(other, 'unit')}; `
        : `Learnt from ${counted(train, 'unit')} and measured on ${validation.toLocaleString('en')}; `) +
        `left out ${tooShort} too short, ${unvoiced} without voicing and ${doubtful} doubtful.`,
      overlapped !== undefined && `Also left out ${counted(overlapped, 'unit')} in overlap with another speaker.`,
      adaptedSpeakers !== undefined &&
        `Brought ${counted(adaptedSpeakers, 'speaker')} to the level and range on which the classes were learnt.`,
      report.stoppedBy === 'no-gain' && 'Stopped when a split no longer lowered the error; --classes N goes on.',
      ...tableLines(historyTable({ history: shown })),
    ],
  }
}

export function reportClassEdit(summary: Reported<typeof editClasses>): Report {
  return { lines: [describeInventory(summary), ...summary.edits.map((edit) => `  ${edit}`)] }
}

export function reportClassTable(table: Reported<typeof tabulateClasses>): Report {
  const { purity, mutualInformationBits: bits, normalisedMutualInformation: normalised } = table
  return {
    lines: [
      ...countLines(table.classNames, table.values, table.counts),
      `Purity ${purity.toFixed(3)}; mutual information ${bits.toFixed(3)} bits (normalised ${normalised.toFixed(3)})`,
      ...table.notes,
    ],
  }
}

export function reportClassMap({ pairs }: Reported<typeof mapInventories>): Report {
  return { lines: pairs.map(({ fromName, toName, distance }) => tabbedLine(fromName, toName, distance)) }
}

export function reportLearntMapping({ sentences, pairs, tables }: Reported<typeof learnClassMapping>): Report {
  return {
    lines: [
      ...tableLines(tables.overview),
      `Learnt from ${counted(pairs, 'paired unit')} in ${counted(sentences, 'sentence')}. On left-out speech, against the other speaker’s contours:`,
      ...tableLines(tables.scores),
    ],
  }
}

export function reportStability({ stability }: Reported<typeof measureStability>): Report {
  const table = tableOf(stability, [
    ['classes', 'classes', { title: 'Classes' }],
    ['index', 'index', { title: 'Adjusted Rand index', decimals: 3 }],
  ])
  return { lines: tableLines(table) }
}

export function reportClassTier({ tier, recordings }: Reported<typeof writeClassTier>): Report {
  return { lines: [`Added the tier ${tier} to ${counted(recordings, 'recording')}.`] }
}
