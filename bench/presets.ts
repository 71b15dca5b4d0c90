import { Command } from 'commander'
import { createBackend } from '../core/backend.ts'
import type { CallName, InputOf, OutputOf } from '../core/contract.ts'
import { unwrap } from '../core/errors.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { analysedProject } from './support/run-command.ts'

const [sentences, tones, accents, man] = new Command()
  .description(
    'Measure how well the presets’ classes match tones and accents, and how classes carry to another speaker.',
  )
  .argument('<sentences>', 'Mandarin sentences with pinyin phones')
  .argument('<tones>', 'isolated syllables whose names end in their tone')
  .argument('<accents>', 'sentences of six speakers with a tier of pitch accents')
  .argument('<man>', 'a man’s speech')
  .parse().args

const SEEDS = [1, 2, 3, 4, 5]

type Learning = Omit<InputOf<'classes.learn'>, 'name'>
type Against = Pick<InputOf<'classes.table'>, 'against' | 'part'>
type Measure = 'purity' | 'normalisedMutualInformation'

const backend = createBackend()
const ask = async <Name extends CallName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> =>
  unwrap(await backend.call(name, input)) as OutputOf<Name>
const learn = (input: Learning): Promise<unknown> => ask('classes.learn', { ...input, name: 'run' })
const tabulate = (project: string, against: Against): Promise<OutputOf<'classes.table'>> =>
  ask('classes.table', { project, ...against })

async function overSeeds(input: Learning, against: Against, measure: Measure): Promise<string> {
  const values: number[] = []
  for (const seed of SEEDS) {
    await learn({ ...input, seed })
    values.push((await tabulate(input.project, against))[measure])
  }
  return `${Math.min(...values).toFixed(3)}–${Math.max(...values).toFixed(3)}`
}

/** The presets were chosen on the first recordings. Each part is learnt by itself. */
async function partsOf(
  project: string,
  chosenOn: (recording: { speaker: string }, index: number) => boolean,
): Promise<number[][]> {
  const { recordings: all } = await ask('corpus.recordings', { project })
  const parts = [all.filter(chosenOn), all.filter((recording, index) => !chosenOn(recording, index)), all]
  return parts.map((part) => part.map(({ id }) => id))
}

async function compare(
  title: string,
  input: Learning,
  parts: number[][],
  against: Against,
  measure: Measure,
): Promise<void> {
  const cells: string[] = []
  for (const recordings of parts) cells.push(await overSeeds({ ...input, recordings }, against, measure))
  printRow(title, ...cells, await overSeeds({ ...input, preset: 'shapes' }, against, measure))
}

const [inSentences, isolated, accented, ofMan] = [sentences, tones, accents, man].map((path) => analysedProject(path))
const LEXICAL = { against: 'lexical-tone' }
const DIGIT = { against: 'recording', part: '\\d$' }

printHead('', 'Where it was chosen', 'The rest', 'All', 'All, with `shapes`')
await compare(
  'Sentences, purity',
  { project: inSentences, preset: 'tones', classes: 4 },
  await partsOf(inSentences, (_, index) => index < 30),
  LEXICAL,
  'purity',
)
await compare(
  'Isolated, purity',
  { project: isolated, preset: 'tones', classes: 4 },
  await partsOf(isolated, (_, index) => index < 100),
  DIGIT,
  'purity',
)
await compare(
  'Accents, normalised mutual information',
  { project: accented, preset: 'accents', classes: 6 },
  await partsOf(accented, ({ speaker }) => speaker.startsWith('F')),
  { against: 'tone' },
  'normalisedMutualInformation',
)

async function carried(input: Learning, project: string, keepPitch: boolean): Promise<OutputOf<'classes.learn'>> {
  await learn(input)
  const { files } = await ask('project.export', {
    project: input.project,
    what: 'inventory',
    out: `${input.project}.out`,
  })
  return ask('classes.import', { project, file: files[0], name: 'carried', keepPitch })
}

for (const keepPitch of [false, true]) {
  const { rmsCents } = await carried({ project: inSentences }, ofMan, keepPitch)
  const sizes = (await tabulate(ofMan, { against: 'speaker' })).counts.map(([count]) => count)
  console.log(
    `Default classes on the man${keepPitch ? ', with --keep-pitch' : ''}: ${rmsCents.toFixed(0)} cents, sizes ${sizes.join(' ')}`,
  )
}
await carried({ project: inSentences, preset: 'tones' }, isolated, false)
console.log(
  `The sentences’ tone classes on isolated syllables: purity ${(await tabulate(isolated, DIGIT)).purity.toFixed(3)}`,
)
await backend.close()
