import { userErrorAt } from '../../errors.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import type { Export } from '../../runtime/export.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { USUAL_POINTS } from '../../runtime/selection/measured-units.ts'
import { measuresCsv, pointsCsv } from './tables.ts'
import { collectRows } from './units/collect-rows.ts'
import { isUnchecked, type Row } from './units/token.ts'

export function requireRows({ path }: Project, rows: readonly Row[]): void {
  if (rows.length === 0) throw userErrorAt(path, 'no labelled item fits the choice, so there is nothing to measure.')
}

/** What a script that reads only the numbers would miss. */
function cautionsOf({ path }: Project, rows: readonly Row[]): FileNote[] {
  const all = rows.length
  const flagged = rows.filter(({ token }) => token.pitch.flag).length
  const drafted = rows.filter(({ token }) => isUnchecked(token)).length
  const reasons = [
    flagged > 0 &&
      msg('the F0 of {n} of {all} items is missing or in doubt; see the column "flag"', { n: flagged, all }),
    drafted > 0 &&
      msg('{n} of {all} items have drafted labels that nobody has checked; see the column "drafts"', {
        n: drafted,
        all,
      }),
  ]
  return reasons.flatMap((reason) => (reason ? { path, reason } : []))
}

export const MEASURES_EXPORT: Export = {
  needs: ['analysis'],
  takesUnits: true,
  async write(project, { out, selection, units }, job, context) {
    const { rows, warnings } = await collectRows(project, selection, units, { ...context, job })
    requireRows(project, rows)
    job.report(msg('Writing files'))
    const attributes = rowAttributes(project)
    const files = await writeFiles(out, {
      'measures.csv': measuresCsv(rows, attributes),
      'points.csv': pointsCsv(rows, units.points ?? USUAL_POINTS, attributes),
    })
    return { files, skipped: [], warnings: [...warnings, ...cautionsOf(project, rows)] }
  },
}
