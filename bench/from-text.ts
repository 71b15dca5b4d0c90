import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { readSpelling } from '../core/methods/annotation/xjtobi/draft/spelling.ts'
import { Project } from '../core/project/project.ts'
import { listRecordings } from '../core/project/recordings.ts'
import { readTiers } from '../core/project/tiers.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const [corpus] = new Command()
  .description(
    'Go from Japanese recordings and their text to prosodic-unit HMMs and an inventory, and score the accent phrases.',
  )
  .argument('<corpus>', 'JSUT: wav/, transcript_utf8.txt, and lab/ with HTS labels, which only the scoring reads')
  .parse().args
const folder = scratchFolder()
const path = join(folder, 'bench.tonewright')

let totalSeconds = 0
function timed<Output>(command: string, ...args: string[]): Output {
  const { output, seconds, peakMegabytes } = runCommand<Output>(command, path, ...args)
  totalSeconds += seconds
  printRow(command, seconds.toFixed(1), peakMegabytes.toFixed(0))
  return output
}

/** HTS labels write an unaccented phrase like one accented on its last mora. */
const phraseKey = (moras: number, accent: number): string => `${moras}/${accent < moras ? accent : 0}`

function annotatedPhrases(name: string): string[] {
  const fields = readFileSync(join(corpus, 'lab', `${name}.lab`), 'utf8').matchAll(/\/F:(\d+)_(\d+)#.*/g)
  return [...new Map(Array.from(fields, ([all, moras, accent]) => [all, phraseKey(+moras, +accent)])).values()]
}

function longestCommonLength(a: string[], b: string[]): number {
  let row = Array<number>(b.length + 1).fill(0)
  for (const key of a) {
    const next = [0]
    b.forEach((other, j) => next.push(key === other ? row[j] + 1 : Math.max(row[j + 1], next[j])))
    row = next
  }
  return row[b.length]
}

printHead('Command', 'Seconds', 'Peak MB')
timed('import', join(corpus, 'wav'), join(corpus, 'transcript_utf8.txt'))
timed('align', '--language', 'ja')
timed('draft')
timed('train', '--name', 'run', '--unit', 'prosodic')
timed('classes', '--name', 'run')
timed('export', 'inventory', '--name', 'run', '--out', folder)
printRow('all', totalSeconds.toFixed(1), '')

const project = new Project(path)
const recordings = listRecordings(project).sort((a, b) => a.name.localeCompare(b.name))
const half = recordings.length >> 1
printHead('Recordings', 'Phrases annotated', 'Drafted', 'Right', 'F1')
for (const [title, part] of Object.entries({
  'First half': recordings.slice(0, half),
  'Second half': recordings.slice(half),
})) {
  let [annotated, drafted, right] = [0, 0, 0]
  for (const { id, name } of part) {
    const items = readTiers(project, id).find(({ role }) => role === 'phrase')?.items ?? []
    const found = items.flatMap(({ text }) => {
      const { moras } = readSpelling(text)
      return text === '' ? [] : phraseKey(moras.length, moras.findIndex(({ accented }) => accented) + 1)
    })
    const truth = annotatedPhrases(name)
    annotated += truth.length
    drafted += found.length
    right += longestCommonLength(truth, found)
  }
  printRow(title, annotated, drafted, right, ((2 * right) / (annotated + drafted)).toFixed(3))
}
project.close()

const { scores } = runCommand<OutputOf<'models.train'>>(
  'train',
  path,
  '--name',
  'folds',
  '--unit',
  'prosodic',
  '--folds',
  '10',
).output
printHead('Timing', 'Left-out correlation', 'RMSE, cents')
for (const [timing, { correlation, rmseCents }] of Object.entries(scores ?? {}))
  printRow(timing, correlation?.toFixed(3) ?? '–', rmseCents?.toFixed(1) ?? '–')
