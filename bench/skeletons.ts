import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Command } from 'commander'
import type { OutputOf } from '../core/contract.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { STEP_SECONDS } from '../core/methods/pitch/track.ts'
import { errorSums, meanError, type ErrorSums } from '../core/methods/skeleton/contour-error.ts'
import type { SkeletonPeak } from '../core/methods/skeleton/skeleton.ts'
import { recoveredContour } from '../core/methods/skeleton/valleys.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { readContourCsv } from './support/own-tracks.ts'
import { stylise } from './support/praat-stylisation.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

/** A peak has two valleys, but neighbours nearly share one. */
const POINTS_A_PEAK = [3, 2]

interface Exported {
  name: string
  /** The stem of its exported files. */
  file: string
  registerHz: [bottom: number, top: number]
  peaks: SkeletonPeak[]
}

const command = new Command()
  .description('Fit skeletons by the built command, beside Praat’s stylisation with as many points. Needs praat.')
  .argument('<corpora...>', 'folders of recordings')
  .option('--last <count>', 'also score so many of each corpus’s last recordings alone', Number)
  .parse()
const { last = Infinity } = command.opts<{ last?: number }>()
if (!(last >= 1)) command.error('--last takes a number from 1 up.')

const per100Hz = (parts: ErrorSums[]): string => meanError(parts)?.per100Hz.toFixed(2) ?? '–'

/** The rows of the two tables. */
function measure(corpus: string): { ours: string[][]; praat: string[][] } {
  const [project, folder] = [analysedProject(corpus), scratchFolder()]
  runCommand('export', project, 'f0', '--out', folder)
  const [ours, praat]: string[][][] = [[], []]

  for (const flags of [[], ['--valleys', 'published']]) {
    const { seconds } = runCommand('skeleton', project, ...flags)
    runCommand('export', project, 'skeleton', '--out', folder)
    const exported = JSON.parse(readFileSync(join(folder, 'skeleton.json'), 'utf8')) as { recordings: Exported[] }
    const recordings = exported.recordings.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    const tracks = recordings.map(({ file }) => readContourCsv(join(folder, `${file}.f0.csv`)))
    const recovered = recordings.map(({ registerHz: [bottomHz, topHz], peaks }, index) => {
      const points = peaks.map(({ time, hz, rise, fall }) => ({ time, hz, rise, fall }))
      const skeleton = { register: { bottomHz, topHz }, peaks: points }
      return errorSums(tracks[index], recoveredContour(skeleton, tracks[index].voiced.length))
    })
    const wanted = recordings.map(({ peaks }) => POINTS_A_PEAK.map((points) => points * peaks.length))
    const stylised = flags.length === 0 ? stylise(tracks, wanted, folder) : undefined
    const speed = (sum(tracks.map(({ voiced }) => voiced.length * STEP_SECONDS)) / seconds).toFixed(0)

    for (const first of last < recordings.length ? [0, recordings.length - last] : [0]) {
      const title = first === 0 ? basename(corpus) : `${basename(corpus)}, last ${last}`
      // Skeletons that are up to date are only measured.
      const names = first === 0 ? [] : recordings.slice(first).map(({ name }) => name)
      const { errors, peaks, peaksPerSyllable } = runCommand<OutputOf<'skeleton.fit'>>(
        'skeleton',
        project,
        ...names,
      ).output
      const error = per100Hz(recovered.slice(first))
      const others = [errors.fitted?.per100Hz, peaksPerSyllable].map((value) => value?.toFixed(2) ?? '–')
      ours.push([title, flags[1] ?? 'default', error, ...others, first === 0 ? speed : '–'])
      if (!stylised) continue
      const cells = POINTS_A_PEAK.flatMap((_, budget) => {
        const results = stylised.slice(first).map((budgets) => budgets[budget])
        return [
          per100Hz(results.map(({ sums }) => sums)),
          (sum(results.map(({ points }) => points)) / peaks).toFixed(2),
        ]
      })
      praat.push([title, error, ...cells])
    }
  }
  return { ours, praat }
}

const results = command.args.map(measure)

function printTable(headings: string[], rows: string[][]): void {
  printHead(...headings)
  for (const row of rows) printRow(...row)
}

console.log('Mean absolute error on voiced frames, in Hz per 100 Hz.')
printTable(
  ['Corpus', 'Valleys', 'From peaks and valleys', 'From fitted parameters', 'Peaks a syllable', 'Times real time'],
  results.flatMap(({ ours }) => ours),
)
printTable(
  ['Corpus', 'Skeleton', ...POINTS_A_PEAK.flatMap((points) => [`Praat, ${points} points a peak`, 'Points it kept'])],
  results.flatMap(({ praat }) => praat),
)
