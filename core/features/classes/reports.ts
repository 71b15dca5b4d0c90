import { counted, countTable, wrote, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { mapInventories, measureStability, tabulateClasses } from './compare-calls.ts'
import type { editClasses } from './edit-classes.ts'
import type { learnClasses } from './inventory-calls.ts'
import type { InventorySummary } from './summaries.ts'
import type { writeClassTier } from './transfer-calls.ts'

type Step = Reported<typeof learnClasses>['history'][number]

function errorOf({ rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval }: Step): string {
  return `${rmsHz.toFixed(2)} ± ${rmsHzInterval.toFixed(2)} Hz, ${rmsCents.toFixed(1)} ± ${rmsCentsInterval.toFixed(1)} cents`
}

export function describeInventory(summary: InventorySummary): string {
  const size = counted(summary.classes, 'class', 'classes')
  return `Inventory ${summary.name}: ${size}, validation error ${errorOf(summary)}${summary.stale ? ' (stale)' : ''}`
}

export function reportInventory(report: Reported<typeof learnClasses>): Report {
  const { train, validation, other, tooShort, unvoiced, doubtful } = report.counts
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
      ...(report.stoppedBy === 'no-gain'
        ? ['Stopped when a split no longer lowered the error; --classes N goes on.']
        : []),
      'Classes  Mean RMS error with 95 % interval; silhouette',
      ...shown.map(
        (step) => `${String(step.classes).padStart(7)}  ${errorOf(step)}; ${step.silhouette?.toFixed(2) ?? '–'}`,
      ),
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
      ...countTable(table.classNames, table.values, table.counts),
      `Purity ${purity.toFixed(3)}; mutual information ${bits.toFixed(3)} bits (normalised ${normalised.toFixed(3)})`,
    ],
    notes: wrote(table.files),
  }
}

export function reportClassMap({ pairs, files }: Reported<typeof mapInventories>): Report {
  return {
    lines: pairs.map(({ fromName, toName, distance }) => [fromName, toName, distance.toFixed(3)].join('\t')),
    notes: wrote(files),
  }
}

export function reportStability({ stability }: Reported<typeof measureStability>): Report {
  return {
    lines: [
      'Classes  Adjusted Rand index',
      ...stability.map(({ classes, index }) => `${String(classes).padStart(7)}  ${index.toFixed(3)}`),
    ],
  }
}

export function reportClassTier({ tier, recordings }: Reported<typeof writeClassTier>): Report {
  return { lines: [`Added the tier ${tier} to ${counted(recordings, 'recording')}.`] }
}
