import type { WritingReport } from '../core/runtime/run-with-writer.ts'
import { counted } from '../core/output/report.ts'

/** The files that any command left as they were, in place of its results. */
export function reportBlocked(output: unknown): { notes: string[]; failure?: string } {
  const blocked = (output as Partial<WritingReport> | undefined)?.blocked ?? []
  if (blocked.length === 0) return { notes: [] }
  const replaceable = blocked.filter((file) => file.replaceable).length
  const which = replaceable < blocked.length ? `${replaceable} of them` : replaceable === 1 ? 'it' : 'them'
  const remedy = replaceable > 0 ? `, or add --replace to write over ${which}` : ''
  return {
    notes: blocked.map(({ path, reason }) => `Not written: ${path}: ${reason}`),
    failure: `${counted(blocked.length, 'file')} in the way. Choose another --out${remedy}.`,
  }
}
