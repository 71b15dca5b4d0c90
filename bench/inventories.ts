import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand, type CommandRun } from './support/run-command.ts'

const [corpus, tones] = new Command()
  .description('Compare the methods of learning classes.')
  .argument('<corpus>', 'a large corpus')
  .argument('[tones]', 'isolated syllables whose names end in their tone')
  .parse().args

const SEEDS = ['1', '2', '3']

function learn(project: string, flags: string): CommandRun<OutputOf<'classes.learn'>> {
  return runCommand('classes', project, '--name', 'run', '--method', ...flags.split(' '))
}

function compareMethods(project: string): void {
  const usual = [
    'split --classes 128',
    'split --twins published --classes 128',
    'sloped --classes 16',
    'sloped --classes 32',
    'sloped --classes 128',
    'kmeans --classes 32',
    'refined --classes 32',
    'refined --classes 128',
    'hierarchical --classes 32',
  ]
  const runs = [
    ...usual.map((flags) => `${flags} --train 8000 --validation 3000`),
    ...['2000', '20000'].map((train) => `split --classes 64 --train ${train} --validation 1000`),
    ...['ward', 'complete', 'average'].map(
      (linkage) => `hierarchical --linkage ${linkage} --classes 32 --train 20000 --validation 1000`,
    ),
  ]
  printHead('`--method`', 'Cents', 'Hz', 'Seconds', 'Peak MB')
  for (const flags of runs) {
    const { output, seconds, peakMegabytes } = learn(project, flags)
    const cents = `${output.rmsCents.toFixed(1)} ± ${output.rmsCentsInterval.toFixed(1)}`
    printRow(`\`${flags}\``, cents, output.rmsHz.toFixed(2), seconds.toFixed(1), peakMegabytes.toFixed(0))
  }
}

function recoverTones(project: string): void {
  const { recordings, syllables } = runCommand<OutputOf<'project.info'>>('info', project).output
  console.log(
    `\n${syllables} syllables in ${recordings} recordings. Purity of four classes, for seeds ${SEEDS.join(', ')}:`,
  )
  for (const method of ['hierarchical', 'refined', 'split']) {
    const purities = SEEDS.map((seed) => {
      learn(project, `${method} --classes 4 --seed ${seed}`)
      return runCommand<OutputOf<'classes.table'>>(
        'class-table',
        project,
        'recording',
        '--part',
        '\\d$',
      ).output.purity.toFixed(3)
    })
    console.log(`${method}: ${purities.join(', ')}`)
  }
}

compareMethods(analysedProject(corpus))
if (tones) recoverTones(analysedProject(tones))
