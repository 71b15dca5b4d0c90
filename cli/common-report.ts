/** What every command says alike, from the fields that any result may have. */
import type { FileNote } from '../core/output/file-notes.ts'
import type { InEnglish } from '../core/output/message.ts'
import { counted, noted, reportFiles, type Lines, type Report } from '../core/output/report.ts'
import type { WritingReport } from '../core/runtime/run-with-writer.ts'

export type CommonFields = InEnglish<
  Partial<Record<'warnings' | 'skipped' | 'failed', FileNote[]> & Pick<WritingReport, 'blocked'>>
> & { files?: string[]; out?: string }

function inTheWay(blocked: { replaceable: boolean }[]): string {
  const replaceable = blocked.filter((file) => file.replaceable).length
  const which = replaceable < blocked.length ? `${replaceable} of them` : replaceable === 1 ? 'it' : 'them'
  const remedy = replaceable > 0 ? `, or add --replace to write over ${which}` : ''
  return `${counted(blocked.length, 'file')} in the way. Choose another --out${remedy}.`
}

/** A result with `out` may have thousands of files, and its report counts them. */
export function commonReport(output: CommonFields, report: Report): Record<'notes' | 'failures', Lines> {
  const { warnings = [], skipped = [], failed = [], blocked = [], files = [], out } = output
  return {
    notes: [
      ...noted('Warning', warnings),
      ...noted('Skipped', skipped),
      ...noted('Failed', failed),
      ...(report.notes ?? []),
      ...(out || report.namesFiles ? [] : reportFiles({ files }).lines),
      ...noted('Not written', blocked),
    ],
    failures: [
      failed.length > 0 ? `${counted(failed.length, 'file')} failed.` : report.failure,
      blocked.length > 0 && inTheWay(blocked),
    ],
  }
}
