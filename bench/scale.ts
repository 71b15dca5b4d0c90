import { mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { Command } from 'commander'
import { createBackend } from '../core/backend.ts'
import type { OutputOf } from '../core/contract.ts'
import { unwrap } from '../core/errors.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const command = new Command()
  .description('Import, analyse, open and search a corpus that is repeated under other names.')
  .argument('<corpus>', 'a folder of WAV and .lab files')
  .option('--times <counts...>', 'the sizes, in copies of the corpus', ['1', '3', '10'])
  .option('--query <queries...>', 'the searches', ['phone=zz', 'phone=aa', 'phone=aa in syllable^=t'])
  .option('--keep <folder>', 'work there, and leave the projects')
  .parse()
const [corpus] = command.args
const asked = command.opts<{ times: string[]; query: string[]; keep?: string }>()

/** As many as the window lists. */
const LISTED_HITS = 20_000

const scratch = asked.keep ?? scratchFolder()
const files = readdirSync(corpus, { recursive: true, encoding: 'utf8' }).filter((name) => /\.(wav|lab)$/i.test(name))

function linkCopies(folder: string, times: number): void {
  for (let copy = 1; copy <= times; copy++) {
    mkdirSync(join(folder, `speaker-${copy}`), { recursive: true })
    for (const file of files)
      symlinkSync(resolve(corpus, file), join(folder, `speaker-${copy}`, `${copy}-${basename(file)}`))
  }
}

/** The calls that the window makes to show the table of recordings, and then one for each search, on a new backend. */
async function windowSeconds(project: string): Promise<number[]> {
  const backend = createBackend()
  const timed = async (calls: string[], input: object = {}): Promise<number> => {
    const began = performance.now()
    for (const call of calls) unwrap(await backend.call(call, { project, ...input }))
    return (performance.now() - began) / 1000
  }
  const seconds = [await timed(['project.open', 'corpus.overview'])]
  for (const query of asked.query) seconds.push(await timed(['labels.find'], { query, limit: LISTED_HITS }))
  await backend.close()
  return seconds
}

const searches = asked.query.map((query) => `\`${query}\`: window, command, s (hits)`)
printHead(
  'Recordings',
  'Import, s (peak MB)',
  'Analysis, s (peak MB)',
  'File, MB',
  'Opening, s',
  '`info`, s',
  ...searches,
)
for (const times of asked.times.map(Number)) {
  const [folder, project] = [join(scratch, `corpus-${times}`), join(scratch, `${times}.tonewright`)]
  linkCopies(folder, times)
  const jobs = [runCommand('import', project, folder), runCommand('analyse', project)]
  const info = runCommand<OutputOf<'project.info'>>('info', project)
  const finds = asked.query.map((query) => runCommand<OutputOf<'labels.find'>>('find', project, query))
  const [opening, ...answers] = await windowSeconds(project)
  const cells = [
    info.output.analysed,
    ...jobs.map(({ seconds, peakMegabytes }) => `${seconds.toFixed(1)} (${peakMegabytes.toFixed(0)})`),
    (statSync(project).size / 2 ** 20).toFixed(0),
    opening.toFixed(2),
    info.seconds.toFixed(2),
    ...finds.map(
      ({ seconds, output }, index) => `${answers[index].toFixed(2)}, ${seconds.toFixed(2)} (${output.total})`,
    ),
  ]
  printRow(...cells)
}
