/**
 * Time and memory of `render` and `resynthesise` on one long recording.
 *
 *     node bench/long-sounds.ts AUDIO
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from 'commander'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const [audio] = new Command().argument('<audio>', 'a long recording').parse().args
const [project, folder] = [analysedProject(audio), scratchFolder()]
const contour = join(folder, 'falling.txt')
writeFileSync(contour, '0 180\n7200 100\n')
const RUNS = {
  'render corrected': ['render', project, 'corrected', '--out', join(folder, 'corrected')],
  'render corrected --hum': ['render', project, 'corrected', '--hum', '--out', join(folder, 'hum')],
  resynthesise: ['resynthesise', audio, '--f0', contour, '--out', join(folder, 'falling.wav')],
}

printHead('Command', 'Seconds', 'Peak MB')
for (const [name, args] of Object.entries(RUNS)) {
  const { seconds, peakMegabytes } = runCommand(...args)
  printRow(name, seconds.toFixed(1), peakMegabytes.toFixed(0))
}
