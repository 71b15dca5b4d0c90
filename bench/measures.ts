import { globSync, readFileSync } from 'node:fs'
import { join, parse as parsePath } from 'node:path'
import { Command } from 'commander'
import { parse } from 'csv-parse/sync'
import { median } from 'd3-array'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import { launch } from '../e2e/launch.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { placeOf, praatMeasures, type PraatMeasures, type PraatTracking } from './support/praat-measures.ts'
import { analysedProject, runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

const WITHIN_CENTS = 30
/** That of the other benchmarks, and the one that Praat's manual advises for a woman. */
const FLOORS_HZ = [60, 100]
const RUNS = 5
const FACTORS = ['position-in-phrase', 'label', 'none', 'previous-label', 'recording']

const options = new Command()
  .description('Measure a corpus by the built command, beside a Praat script. Needs praat, and Chromium for --speed.')
  .option('--finals <folder>', 'compare mean F0 with Praat’s on the items of --tier whose labels end in a digit')
  .option('--tier <name>', 'the tier of the finals', 'Phon')
  .option('--speed <folder>', 'time the measuring and regrouping of this corpus’s syllables')
  .option('--project <file>', 'with --speed: a project in which that corpus is analysed already')
  .option('--no-peer', 'with --speed: do not time Praat')
  .parse()
  .opts<{ finals?: string; tier: string; speed?: string; project?: string; peer: boolean }>()

function byPraat(corpus: string, project: string, tier: string, tracking: PraatTracking): PraatMeasures {
  const grids = scratchFolder()
  runCommand('export', project, 'textgrid', '--out', grids)
  const files = globSync(join(corpus, '**/*.{wav,flac}')).map((audio) => {
    const { name } = parsePath(audio)
    return { name, audio, grid: join(grids, `${name}.TextGrid`) }
  })
  return praatMeasures(files, tier, tracking)
}

function compareMeans(corpus: string, tier: string): void {
  const [project, out] = [analysedProject(corpus), scratchFolder()]
  runCommand('export', project, 'measures', '--tier', tier, '--out', out)
  const rows = parse<Record<string, string>>(readFileSync(join(out, 'measures.csv')), { columns: true })
  const finals = rows.filter(({ label }) => /\d$/.test(label))
  const places = finals.map(({ recording, start_s }) => placeOf(recording, start_s))
  printHead(
    `${finals.length} finals`,
    'Praat’s range, Hz',
    `Within ${WITHIN_CENTS} cents, %`,
    'Median difference, cents',
  )
  for (const floorHz of FLOORS_HZ) {
    const [ac, cc] = (['ac', 'cc'] as const).map((method) => {
      const { meansHz } = byPraat(corpus, project, tier, { floorHz, method })
      return places.map((place) => meansHz.get(place) ?? NaN)
    })
    const sources = { Tonewright: finals.map(({ f0_mean_hz }) => Number(f0_mean_hz)), 'Praat, cross-correlation': cc }
    for (const [name, means] of Object.entries(sources)) {
      // A final that either leaves without a mean counts as a miss.
      const cents = means.map((hz, at) => Math.abs(1200 * Math.log2(hz / ac[at])))
      const share = cents.filter((it) => it <= WITHIN_CENTS).length / finals.length
      printRow(name, `${floorHz}–500`, (100 * share).toFixed(1), median(cents)?.toFixed(1) ?? '–')
    }
  }
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** Milliseconds for the first call, which measures, and for each regrouping. */
async function inCore(project: string): Promise<number[]> {
  const backend = createBackend()
  const times: number[] = []
  for (const by of ['none', ...FACTORS])
    times.push(await timed(async () => unwrap(await backend.call('measures.means', { project, by, figures: true }))))
  await backend.close()
  return times
}

/** Milliseconds from each choice to the frame after its figure is in the page. */
async function inWindow(project: string): Promise<number[]> {
  const app = await launch({ home: scratchFolder(), project })
  try {
    const { page } = app
    await page.getByRole('navigation').getByRole('button', { name: 'Measure' }).click()
    await page.locator('.plot svg').waitFor()
    const times: number[] = []
    for (const by of FACTORS) {
      const waiting = `(select, by) => new Promise((resolve) => {
        const began = performance.now()
        const drawn = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)))
        new MutationObserver((_, observer) => (observer.disconnect(), drawn())).observe(
          document.querySelector('.plot svg').parentElement, { childList: true })
        select.value = by
        select.dispatchEvent(new Event('change'))
      })`
      times.push(await page.evaluate<number>(`(${waiting})(document.querySelector('.fields select'), '${by}')`))
    }
    return times
  } finally {
    await app.kill()
  }
}

async function timeMeasures(corpus: string): Promise<void> {
  const project = options.project ?? analysedProject(corpus)
  const runs = Array.from({ length: RUNS }, () => runCommand('export', project, 'measures', '--out', scratchFolder()))
  const { tokens } = runCommand<{ tokens: number }>('means', project).output
  const [first, ...regroupings] = await inCore(project)
  const spread = (times: number[]): string =>
    `${median(times)?.toFixed(0)} ms (at most ${Math.max(...times).toFixed(0)})`
  printHead(`${tokens} syllables`, 'Time')
  printRow('`export measures`, the whole process', `${median(runs, ({ seconds }) => seconds)?.toFixed(2)} s`)
  printRow('Measuring, with the first figures', `${(first / 1000).toFixed(2)} s`)
  printRow('Regrouping, in the core', spread(regroupings))
  printRow('Regrouping, in the window', spread(await inWindow(project)))
  if (!options.peer) return
  const { trackingSeconds, measuringSeconds } = byPraat(corpus, project, 'syllable', {
    floorHz: FLOORS_HZ[0],
    method: 'ac',
  })
  printRow('Praat script, without its tracking', `${measuringSeconds.toFixed(1)} s`)
  printRow('Praat script, with its tracking', `${(trackingSeconds + measuringSeconds).toFixed(1)} s`)
}

if (options.finals) compareMeans(options.finals, options.tier)
if (options.speed) await timeMeasures(options.speed)
