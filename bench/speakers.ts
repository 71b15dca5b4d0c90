/**
 * Whether an import with no flags finds the speakers: `bench/speakers.ts CORPORA [NAME...]`.
 * CORPORA holds arctic, creak, derry, timit, fda, fieldwork, jsut, biaobei and mandarin-syllables. A layout is right if its
 * recordings are grouped exactly as their speakers are.
 */
import { basename, dirname, join } from 'node:path'
import { createBackend } from '../core/backend.ts'
import { unwrap } from '../core/errors.ts'
import type { OutputOf } from '../core/contract.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { scratchFolder } from './support/scratch.ts'
import { layOut, OF_ONE, OF_SEVERAL, takesIn, type Layout, type Take } from './support/speaker-layouts.ts'

/** Of each speaker, in all layouts but those of a corpus's own names. */
const MOST_FILES = 24

const [corpora, ...only] = process.argv.slice(2)
const backend = createBackend()
const byFolder = (path: string): string => basename(dirname(path))
const one = (name: string): Take[] => takesIn(join(corpora, name), () => name)

async function isRight(takes: Take[], layout: Layout): Promise<boolean> {
  const folder = scratchFolder()
  const truth = await layOut(takes, layout, join(folder, 'study'))
  const input = { project: join(folder, 'bench.tonewright'), paths: [join(folder, 'study')] }
  const { pairs } = unwrap(await backend.call('corpus.preview', input)) as OutputOf<'corpus.preview'>
  const count = (key: (pair: (typeof pairs)[number]) => unknown): number => new Set(pairs.map(key)).size
  const speakers = new Set(truth.values()).size
  return count((it) => it.speaker) === speakers && count((it) => `${it.speaker}/${truth.get(it.audio)}`) === speakers
}

type Case = [name: string, takes: Take[], layout: Layout]

const speakersOf = (takes: Take[]): [string, Take[]][] => [...Map.groupBy(takes, ({ speaker }) => speaker)]
const casesOf = (takes: Take[], layouts: Record<string, Layout>, prefix = ''): Case[] =>
  Object.entries(layouts).map(([name, layout]) => [prefix + name, takes, layout])

function spreadOut(takes: Take[]): Take[] {
  return speakersOf(takes).flatMap(([, own]) =>
    own.filter(({ index }) => index % Math.ceil(own.length / MOST_FILES) === 0).map((it, index) => ({ ...it, index })),
  )
}

function ofSeveral(all: Take[]): Record<string, Case[]> {
  const takes = spreadOut(all)
  const pairs = speakersOf(takes).flatMap((a, at, rest) => rest.slice(at + 1).map((b) => [a, b]))
  const ofPairs = (name: string): Case[] =>
    pairs.map(([[a, first], [b, second]]) => [`${a} + ${b}`, [...first, ...second], OF_SEVERAL[name]])
  return {
    'all speakers': casesOf(takes, OF_SEVERAL),
    'each pair, in one folder': ofPairs('SPEAKER_TASK_ITEM'),
    'each pair, a folder each': ofPairs('SPEAKER/file'),
    'each speaker alone': speakersOf(all).flatMap(([name, own]) =>
      casesOf(own.slice(0, 2 * MOST_FILES), OF_ONE, `${name}, `),
    ),
  }
}

const flat = (takes: Take[]): Record<string, Case[]> => ({ 'one folder': [['own names', takes, ({ stem }) => stem]] })
const named = (takes: Take[]): Record<string, Case[]> => ({ ...flat(takes), ...ofSeveral(takes) })

const CORPORA: Record<string, () => Record<string, Case[]>> = {
  arctic: () => ofSeveral(takesIn(join(corpora, 'arctic'), byFolder)),
  creak: () => flat(takesIn(join(corpora, 'creak'), (path) => path)),
  derry: () => named(takesIn(join(corpora, 'derry'), byFolder)),
  timit: () => named(takesIn(join(corpora, 'timit'), byFolder)),
  fda: () => named(takesIn(join(corpora, 'fda'), (path) => path.slice(0, 2))),
  fieldwork: () => named(takesIn(join(corpora, 'fieldwork'), byFolder)),
  jsut: () => ({ alone: casesOf(one('jsut'), OF_ONE) }),
  biaobei: () => ({ alone: casesOf(one('biaobei'), OF_ONE) }),
  'mandarin-syllables': () => ({
    alone: casesOf(one('mandarin-syllables'), {
      ...OF_ONE,
      'TONE/file': ({ stem }) => `tone${stem.at(-1)}/${stem}`,
      TONE_SYLLABLE: ({ stem }) => `T${stem.at(-1)}_${stem.slice(4, -1)}`,
    }),
  }),
}

printHead('Corpus', 'Layouts', 'Right', 'Wrong')
for (const [corpus, casesIn] of Object.entries(CORPORA)) {
  if (only.length > 0 && !only.includes(corpus)) continue
  for (const [kind, cases] of Object.entries(casesIn())) {
    const wrong: string[] = []
    for (const [name, takes, layout] of cases) if (!(await isRight(takes, layout))) wrong.push(name)
    printRow(corpus, kind, `${cases.length - wrong.length} of ${cases.length}`, wrong.join('; '))
  }
}
await backend.close()
