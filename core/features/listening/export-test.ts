import { join } from 'node:path'
import { REFERENCE, storedConditions } from '../../methods/listening/design.ts'
import { removeOutput, writeOutput } from '../../output/files/write-output.ts'
import { msg } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import type { Project } from '../../project/project.ts'
import type { ExportReport } from '../../runtime/export.ts'
import type { Job } from '../../runtime/job-board.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { answersTo, readListeners } from './queries/listening-answers.ts'
import { readStimulus } from './queries/listening-tests.ts'
import { writeResults } from './score-call.ts'
import { answersTable } from './tables.ts'
import { readListeningTest } from './test-kind.ts'

/** People export a test to keep its answers, so those that count in no result are written too. */
const LEFT_OUT = 'answers-left-out.csv'

/** The results, the test's description and every sound as it was heard. */
export async function exportListeningTest(
  project: Project,
  { name, out }: { name?: string; out: string },
  job: Job,
): Promise<ExportReport> {
  const test = readListeningTest(project, name)
  const { id, plan, items, ...record } = test
  const { counted, uncounted } = answersTo(project, test)
  const files = await writeResults(project, out, test, counted)
  const write = async (path: string, content: string | Uint8Array): Promise<void> => {
    if (await writeOutput(join(out, path), content)) files.push(join(out, path))
  }
  if (uncounted.length === 0) await removeOutput(join(out, LEFT_OUT))
  else await write(LEFT_OUT, tableCsv(answersTable(plan, items, uncounted, rowAttributes(project))))
  const listeners = readListeners(project, id).map((it) => ({ name: it.name, trials: it.trials }))
  await write('test.json', `${JSON.stringify({ ...record, plan, items, listeners }, null, 2)}\n`)

  for (let item = 0; item < plan.items; item++) {
    job.report(msg('Writing files'), item / plan.items)
    await job.yieldOrCancel()
    for (const condition of storedConditions(plan)) {
      const version = condition === REFERENCE ? 'reference' : `condition-${condition + 1}`
      const file = plan.layout ? `sound-${condition + 1}.wav` : `item-${item + 1}-${version}.wav`
      await write(join('stimuli', file), readStimulus(project, id, item, condition))
    }
  }
  return { files, skipped: [] }
}
