import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Command, Option } from 'commander'
import type { CallName } from '../core/contract.ts'
import { CALLS } from '../core/features/index.ts'
import { LANGUAGE_CODES, type LanguageCode } from '../core/methods/pronunciation/guess-language.ts'
import type { Call } from '../core/runtime/call.ts'
import { makeCorpus, SIZES, type Size } from './every-action/corpora.ts'
import { CORPUS_CHAPTERS, LAST_CHAPTERS } from './every-action/corpus-steps.ts'
import { LABEL_CHAPTERS } from './every-action/label-steps.ts'
import { MODEL_CHAPTERS } from './every-action/model-steps.ts'
import { SOUND_CHAPTERS } from './every-action/sound-steps.ts'
import type { Chapter, Step } from './every-action/step.ts'
import { startStudy, type Cost } from './every-action/take-steps.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { scratchFolder } from './support/scratch.ts'

const command = new Command()
  .description('Time every command, and every call that only the window makes, on three sizes of corpus.')
  .argument('<corpus>', 'a folder with a folder for each of two or more speakers, of audio files and their .txt')
  .addOption(new Option('--sizes <sizes...>').choices(Object.keys(SIZES)).default(Object.keys(SIZES)))
  .addOption(new Option('--language <code>', 'of the transcripts').choices(LANGUAGE_CODES).default('en'))
  .option('--only <pattern>', 'the actions whose names match this regular expression', '')
  .option('--keep <folder>', 'work there, and leave the projects')
  .parse()
const asked = command.opts<{ sizes: Size[]; language: LanguageCode; only: string; keep?: string }>()

const CHAPTERS = [...CORPUS_CHAPTERS, ...LABEL_CHAPTERS, ...MODEL_CHAPTERS, ...SOUND_CHAPTERS, ...LAST_CHAPTERS]
/** Their work does not depend on any corpus. */
const UNTIMED = /^(settings|jobs)\.|^project\.(create|recent|close)$|^files\.(browse|saveTable)$|^demo\./

function titleOf({ call, note }: Pick<Step, 'call' | 'note'>): string {
  const name = (CALLS[call] as Call).command?.name
  return `${name ? `\`${name}\`` : `Window: \`${call}\``} ${note}`.trim()
}

/** The chosen steps, those before them in their chapters, and the chapters that these need. */
function stepsFor(chosen: Step[]): Step[] {
  const withNeeds = (chapter: Chapter): Step[] => [...chapter.needs.flatMap(withNeeds), ...chapter.steps]
  const needed = CHAPTERS.flatMap(({ needs, steps }) => {
    const count = steps.findLastIndex((step) => chosen.includes(step)) + 1
    return count > 0 ? withNeeds({ needs, steps: steps.slice(0, count) }) : []
  })
  return CHAPTERS.flatMap(({ steps }) => steps).filter((step) => needed.includes(step))
}

const cellOf = ({ seconds, cpuSeconds, peakMegabytes }: Cost): string =>
  `${seconds.toFixed(2)}, ${cpuSeconds.toFixed(2)}, ${peakMegabytes.toFixed(0)}`

const all = CHAPTERS.flatMap(({ steps }) => steps)
const chosen = all.filter((step) => new RegExp(asked.only).test(titleOf(step).replaceAll('`', '')))
const cells = new Map(chosen.map((step): [Step, string[]] => [step, []]))
for (const size of asked.sizes) {
  const folder = resolve(asked.keep ?? scratchFolder(), size)
  mkdirSync(folder, { recursive: true })
  process.env.TONEWRIGHT_HOME = join(folder, 'home')
  const corpus = await makeCorpus(command.args[0], size, join(folder, 'corpus'))
  const study = startStudy({ ...corpus, language: asked.language }, folder)
  for (const step of stepsFor(chosen)) {
    const cell = await study.take(step).then(cellOf, (error: Error) => {
      console.error(error.message)
      process.exitCode = 1
      return 'failed'
    })
    console.error(`${size}: ${titleOf(step)}: ${cell}`)
    cells.get(step)?.push(cell)
  }
  await study.end()
}

printHead('Action', ...asked.sizes.map((size) => `${SIZES[size]}: s, CPU s, peak MB`))
for (const [step, row] of cells) printRow(titleOf(step), ...row)
const missing = (Object.keys(CALLS) as CallName[]).filter(
  (call) => !UNTIMED.test(call) && !all.some((step) => step.call === call),
)
if (missing.length > 0) {
  console.log(`\nWithout a recipe: ${missing.map((call) => titleOf({ call, note: '' })).join(', ')}`)
  process.exitCode = 1
}
