/** Adds points to a tier until it is killed, and prints the number of each once the store has acknowledged it. */
import { writeSync } from 'node:fs'
import { commitEdit } from '../../core/project/history/history.ts'
import { Project } from '../../core/project/project.ts'
import { readItems } from '../../core/project/tiers.ts'

const [path, recordingId, tierId] = process.argv.slice(2)
const project = new Project(path)
for (let count = readItems(project, Number(tierId)).length + 1; ; count++) {
  const time = count / 1e5
  const after = [{ start: time, end: time, text: String(count) }]
  const change = { kind: 'items' as const, tierId: Number(tierId), from: time, to: time, before: [], after }
  commitEdit(project, Number(recordingId), [change], { labeller: 'script', description: 'Add a point' })
  writeSync(1, `${count}\n`)
}
