import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import type { OutputOf } from '../core/contract.ts'
import { TARGETS } from '../core/methods/unit-selection/search.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const TIERS = ['syllable', 'phone']
/** A click is a bend in the waveform within 1 ms of a place, three times as sharp as any from there to 20 ms away. */
const CLICK = { within: 0.001, around: 0.02, factor: 3 }

const command = new Command()
  .description('Compare the three targets of unit selection, time one sentence, and count clicks at the cuts.')
  .argument('<corpus>', 'a folder of one speaker’s recordings with phone labels, or a copy of an analysed project')
  .option('--sentences <count>', 'how many to time, evenly spread', Number, 5)
  .parse()
const [corpus] = command.args
const { sentences } = command.opts<{ sentences: number }>()
const project = corpus.endsWith('.tonewright') ? corpus : analysedProject(corpus)
const { recordings } = runCommand<OutputOf<'corpus.recordings'>>('recordings', project).output
const timed = Array.from(
  { length: sentences },
  (_, at) => recordings[Math.floor(((at + 0.5) * recordings.length) / sentences)],
)

const median = (values: number[]): string => values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2)
const percent = (share: number): string => (100 * share).toFixed(1)

function clicksAt(path: string, times: number[]): Promise<number> {
  return withAudio(path, 0, async (signal) => {
    const [near, far] = [CLICK.within, CLICK.around].map((seconds) => Math.round(seconds * signal.sampleRate))
    let clicks = 0
    for (const time of times) {
      const samples = await signal.read(Math.round(time * signal.sampleRate) - far - 1, 2 * far + 3)
      const bends = samples.slice(1, -1).map((sample, at) => Math.abs(samples[at] - 2 * sample + samples[at + 2]))
      const [inner, outer] = [true, false].map((isNear) =>
        Math.max(...bends.filter((_, at) => Math.abs(at - far) <= near === isNear)),
      )
      if (inner > CLICK.factor * outer) clicks++
    }
    return clicks
  })
}

printHead('Units', 'Target', 'A sentence, median s', 'CPU s', 'Joins', 'With a click')
for (const tier of TIERS) {
  // The first target that needs skeletons fits them, and that is timed too.
  for (const target of TARGETS.toReversed()) {
    const [seconds, cpuSeconds]: number[][] = [[], []]
    let [joins, clicks] = [0, 0]
    for (const { name, speaker } of timed) {
      const out = scratchFolder()
      const flags = ['--target', target, '--tier', tier, '--out', out]
      const run = runCommand<OutputOf<'selection.join'>>('select-units', project, `${speaker}/${name}`, ...flags)
      seconds.push(run.seconds)
      cpuSeconds.push(run.cpuSeconds)
      const rows = readFileSync(join(out, 'units.csv'), 'utf8').trim().split('\n').slice(1)
      // A cut lies up to 7 ms from its unit's start.
      const starts = rows.map((row) => Number(row.split(',').at(-1)))
      const places = (start: number): number[] => [-6, -4, -2, 0, 2, 4, 6].map((ms) => start + ms / 1000)
      for (const start of starts) clicks += Math.min(1, await clicksAt(run.output.files[0], places(start)))
      joins += starts.length
    }
    printRow(tier, target, median(seconds), median(cpuSeconds), joins, clicks)
  }
}

for (const tier of TIERS) {
  const { output, cpuSeconds } = runCommand<OutputOf<'selection.compare'>>('compare-targets', project, '--tier', tier)
  console.log(`\n${tier}: ${output.units} units in ${output.recordings} recordings, ${cpuSeconds.toFixed(0)} CPU s`)
  printHead(
    'Target',
    'Target from the original, RMS cents',
    'Units from the original, RMS cents',
    'Hz per 100 Hz',
    'Cuts %',
  )
  for (const { target, targetRmsCents, rmsCents, per100Hz, cutShare } of output.scores) {
    const cents = [targetRmsCents, rmsCents].map((value) => value?.toFixed(0) ?? '–')
    printRow(target ?? 'none', ...cents, per100Hz?.toFixed(2) ?? '–', percent(cutShare))
  }
  printHead('Targets', 'Same units %', 'Same sentences %')
  for (const { targets, sameUnits, sameSentences } of output.agreements)
    printRow(targets.join(', '), percent(sameUnits), percent(sameSentences))
}
