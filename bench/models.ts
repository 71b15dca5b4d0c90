import { readdirSync } from 'node:fs'
import { parse, resolve } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { UNVOICED_SOURCES, type Scores } from '../core/methods/hsmm/training.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand, type CommandRun } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'
import { PRAAT } from './support/trackers.ts'

const asked = new Command()
  .description('Cross-validate and time F0 models. Each option takes the folders of one corpus.')
  .option('--units <folders...>', 'prosodic against phone units, on Japanese labels from which tones can be drafted')
  .option('--tones <folders...>', 'prosodic against syllable units for each speaker, on the tones of --tier')
  .option('--tier <name>', 'the point tier for --tones, or "skeleton"', 'targets')
  .option('--voicing <folders...>', 'MSD against GTD with each unvoiced source, on phone labels')
  .option('--speed <folders...>', 'one model on a quarter, a half and all of the corpus, against Praat’s tracking time')
  .parse()
  .opts<{ units?: string[]; tones?: string[]; tier: string; voicing?: string[]; speed?: string[] }>()

function train(project: string, flags: string): CommandRun<OutputOf<'models.train'>> {
  return runCommand('train', project, '--name', 'run', ...flags.split(' '))
}

function cells(scores?: Scores): string[] {
  const figures = (of?: Scores['baseline']): string[] => [
    of?.rmseCents?.toFixed(1) ?? '–',
    of?.correlation?.toFixed(3) ?? '–',
    (100 * (of?.voicingError ?? NaN)).toFixed(1),
  ]
  const plain = figures(scores?.baseline)
  const spread = `${scores?.generatedSd?.toFixed(3)} (${scores?.recordedSd?.toFixed(3)})`
  return [...figures(scores).map((figure, at) => `${figure} (${plain[at]})`), spread]
}

function crossValidate(project: string, runs: string[], folds = 10): void {
  printHead(
    '`train`',
    'Timing',
    'F0 leaves',
    'RMSE, cents (baseline)',
    'Correlation (baseline)',
    'Voicing error % (baseline)',
    'SD of log F0 (recorded)',
  )
  for (const flags of runs) {
    const { f0Leaves, scores } = train(project, `${flags} --folds ${folds}`).output
    for (const [timing, ofTiming] of Object.entries(scores ?? {})) {
      printRow(`\`${flags}\``, timing, f0Leaves, ...cells(ofTiming))
    }
  }
}

async function time(folders: string[]): Promise<void> {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => resolve(folder, name)),
  )
  const sounds = files.filter((file) => /\.wav$/i.test(file)).sort()
  const track = await PRAAT.prepare(sounds, scratchFolder(), false)
  const began = performance.now()
  await track()
  const praatSeconds = (performance.now() - began) / 1000
  console.log(`\nPraat tracks the ${sounds.length} recordings in ${praatSeconds.toFixed(1)} s.`)
  printHead('Recordings', '`--voicing`', 'Seconds', 'Of Praat’s time', 'CPU seconds', 'Peak MB')
  for (const count of [4, 2, 1].map((parts) => Math.round(sounds.length / parts))) {
    const names = new Set(sounds.slice(0, count).map((file) => parse(file).name))
    const project = analysedProject(...files.filter((file) => names.has(parse(file).name)))
    for (const voicing of ['msd', 'gtd']) {
      const { seconds, cpuSeconds, peakMegabytes } = train(project, `--unit phone --voicing ${voicing}`)
      printRow(
        count,
        `\`${voicing}\``,
        seconds.toFixed(1),
        ((seconds / praatSeconds) * (sounds.length / count)).toFixed(2),
        cpuSeconds.toFixed(1),
        peakMegabytes.toFixed(0),
      )
    }
  }
}

if (asked.units) {
  const project = analysedProject(...asked.units)
  runCommand('draft', project)
  crossValidate(project, ['--unit prosodic', '--unit phone'])
}
if (asked.tones) {
  const project = analysedProject(...asked.tones)
  const runs = runCommand<OutputOf<'project.info'>>('info', project).output.speakers.flatMap(({ name }) =>
    ['', ' --minimum-count 50'].flatMap((count) =>
      ['prosodic', 'syllable'].map((unit) => `--speaker ${name} --unit ${unit} --tier ${asked.tier}${count}`),
    ),
  )
  crossValidate(project, runs, 5)
}
if (asked.voicing) {
  const sources = UNVOICED_SOURCES.map((source) => `--unit phone --voicing gtd --unvoiced ${source}`)
  crossValidate(analysedProject(...asked.voicing), ['--unit phone --voicing msd', ...sources])
}
if (asked.speed) await time(asked.speed)
