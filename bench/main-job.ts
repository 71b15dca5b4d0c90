import { join } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const [corpus] = new Command()
  .description('Time the main job, and print the error table of the published method.')
  .argument('<corpus>', 'a large corpus')
  .parse().args
const folder = scratchFolder()
const project = join(folder, 'bench.tonewright')
const SIZES = ['--classes', '128', '--train', '8000', '--validation', '3000']

function timed<Output>(label: string, ...args: string[]): Output {
  const { output, seconds, peakMegabytes } = runCommand<Output>(...args)
  printRow(label, seconds.toFixed(1), peakMegabytes.toFixed(0))
  return output
}

printHead('Command', 'Seconds', 'Peak MB')
timed('import', 'import', project, corpus)
timed('analyse', 'analyse', project)
const histories = ['1', '2', 'all'].map((split) => {
  const args = ['classes', project, '--name', split, '--method', 'split', '--split', split, ...SIZES]
  return timed<OutputOf<'classes.learn'>>(`classes --split ${split}`, ...args).history
})
timed('export inventory', 'export', project, 'inventory', '--name', '1', '--out', folder)

printHead('Classes', 'Split-1, Hz', 'Split-2, Hz', 'Split-all, Hz', 'Split-1, cents')
for (let classes = 1; classes <= 128; classes *= 2) {
  const steps = histories.map((history) => history.find((step) => step.classes === classes))
  const hertz = steps.map((step) => (step ? `${step.rmsHz.toFixed(2)} ± ${step.rmsHzInterval.toFixed(2)}` : '–'))
  printRow(classes, ...hertz, `${steps[0]?.rmsCents.toFixed(1)} ± ${steps[0]?.rmsCentsInterval.toFixed(1)}`)
}
const [first, last] = [histories[0][0], histories[0][histories[0].length - 1]]
const ratios = [last.rmsHz / first.rmsHz, last.rmsCents / first.rmsCents].map((ratio) => ratio.toFixed(3))
console.log(`\nSplit-1, ${last.classes} classes against one: ${ratios[0]} in Hz, ${ratios[1]} in cents`)
