import type { InventorySummary } from '../../core/api/classes/summaries.ts'
import type { OutputOf } from '../../core/api/contract.ts'
import { counted, noted, type Report } from './phrases.ts'

type Step = OutputOf<'classes.learn'>['history'][number]

function errorOf({ rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval }: Step): string {
  return `${rmsHz.toFixed(2)} ± ${rmsHzInterval.toFixed(2)} Hz, ${rmsCents.toFixed(1)} ± ${rmsCentsInterval.toFixed(1)} cents`
}

export function describeInventory(summary: InventorySummary): string {
  const size = counted(summary.classes, 'class', 'classes')
  return `Inventory ${summary.name}: ${size}, validation error ${errorOf(summary)}${summary.stale ? ' (stale)' : ''}`
}

export function reportInventory(report: OutputOf<'classes.learn'>): Report {
  const { train, validation, tooShort, unvoiced } = report.counts
  const doublings = report.history.filter(({ classes }) => Number.isInteger(Math.log2(classes)))
  return {
    lines: [
      describeInventory(report),
      `Learnt from ${counted(train, 'syllable')} and measured on ${validation.toLocaleString('en')}; ` +
        `left out ${tooShort} too short and ${unvoiced} without voicing.`,
      ...(report.stoppedBy === 'no-gain'
        ? ['Stopped when a split no longer lowered the error; --classes N goes on.']
        : []),
      'Classes  Mean RMS error with 95 % interval',
      ...doublings.map((step) => `${String(step.classes).padStart(7)}  ${errorOf(step)}`),
    ],
    notes: noted('Warning', report.warnings),
  }
}

export function reportDemo({ summary, project, inventory }: OutputOf<'demo.run'>): Report {
  return { lines: [describeInventory(summary), `The project is ${project}`, `The inventory is in ${inventory}`] }
}
