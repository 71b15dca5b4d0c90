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
/** A click is a bend in the waveform within 7 ms of a join, three times as sharp as any from 1 to 20 ms away. */
const CLICK = { within: 0.001, around: 0.02, factor: 3, shift: 0.007 }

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

/**
 * How many of the joins click. As a check of this test, `plain` counts the same where the sound before each join is
 * followed at once by that after the next.
 */
function countClicks(path: string, starts: number[]): Promise<{ joined: number; plain: number }> {
  return withAudio(path, 0, async (signal) => {
    const samplesIn = (seconds: number): number => Math.round(seconds * signal.sampleRate)
    const [near, far, shift] = [CLICK.within, CLICK.around, CLICK.shift].map(samplesIn)
    const half = far + shift + 1
    function clicks(samples: Float32Array): boolean {
      const bends = samples.slice(1, -1).map((sample, at) => Math.abs(samples[at] - 2 * sample + samples[at + 2]))
      const sharpest = (from: number, to: number): number => Math.max(...bends.subarray(from, to))
      for (let at = far; at <= far + 2 * shift; at++) {
        const around = Math.max(sharpest(at - far, at - near), sharpest(at + near, at + far))
        if (bends[at] > CLICK.factor * around) return true
      }
      return false
    }
    const excerpts = await Promise.all(starts.map((start) => signal.read(samplesIn(start) - half, 2 * half + 1)))
    const cut = excerpts.map((samples, at) =>
      Float32Array.of(...samples.subarray(0, half), ...excerpts[(at + 1) % excerpts.length].subarray(half)),
    )
    return { joined: excerpts.filter(clicks).length, plain: cut.filter(clicks).length }
  })
}

printHead('Units', 'Target', 'A sentence, median s', 'CPU s', 'Joins', 'With a click', 'If plainly cut')
for (const tier of TIERS) {
  // The first target that needs skeletons fits them, and that is timed too.
  for (const target of TARGETS.toReversed()) {
    const [seconds, cpuSeconds]: number[][] = [[], []]
    let [joins, clicks, plain] = [0, 0, 0]
    for (const { name, speaker } of timed) {
      const out = scratchFolder()
      const flags = ['--target', target, '--tier', tier, '--out', out]
      const run = runCommand<OutputOf<'selection.join'>>('select-units', project, `${speaker}/${name}`, ...flags)
      seconds.push(run.seconds)
      cpuSeconds.push(run.cpuSeconds)
      const rows = readFileSync(join(out, 'units.csv'), 'utf8').trim().split('\n').slice(1)
      const starts = rows.map((row) => Number(row.split(',').at(-1)))
      const found = await countClicks(run.output.files[0], starts)
      clicks += found.joined
      plain += found.plain
      joins += starts.length
    }
    printRow(tier, target, median(seconds), median(cpuSeconds), joins, clicks, plain)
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
