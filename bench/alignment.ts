/**
 * Scores the `align` command against boundaries that people placed, and times it on an hour of speech.
 *
 *     node bench/alignment.ts CORPORA [accuracy] [apart] [hour]
 *
 * CORPORA holds timit and fieldwork (speech/SPEAKER with audio and text, reference/NAME.ref with `start end label` on each
 * line, and fieldwork's dictionary.txt), biaobei/wav, biaobei-text (transcripts.tsv and reference), and arctic.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { withAudio } from '../core/audio/audio-file.ts'
import { encodeWav } from '../core/audio/encode-wav.ts'
import { readAnnotation } from '../core/formats/annotation.ts'
import { isPauseLabel } from '../core/methods/annotation/syllables/pauses.ts'
import type { Item } from '../core/methods/annotation/tier.ts'
import { mean } from '../core/methods/numerics/statistics.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { runCommand } from './support/run-command.ts'
import { scratchFolder } from './support/scratch.ts'

/** What each boundary counts as in a recording that has another number of intervals than its reference. */
const UNPAIRED_MS = 100
const SAMPLE_RATE = 16000

const [corpora, ...asked] = process.argv.slice(2)
const wants = (part: string): boolean => asked.length === 0 || asked.includes(part)
const filesIn = (folder: string): string[] =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
const linesOf = (path: string): string[] => readFileSync(path, 'utf8').trim().split('\n')

interface Corpus {
  name: string
  tier: string
  reference: string
  flags: string[]
  /** The audio of each speaker, or of each ten sentences. */
  groups: string[][]
  /** Whether the group was looked at while the aligner was designed. */
  wasSeen(group: number): boolean
  /** What is imported for some of the groups. */
  inputs(groups: string[][]): string[]
}

function bySpeaker(name: string, tier: string, flags: string[]): Corpus {
  return {
    name,
    tier,
    flags,
    reference: join(corpora, name, 'reference'),
    groups: filesIn(join(corpora, name, 'speech')).map((it) => filesIn(it).filter((file) => file.endsWith('.flac'))),
    wasSeen: (group) => group % 2 === 0,
    inputs: (groups) => groups.map(([file]) => parse(file).dir),
  }
}

function mandarin(): Corpus {
  const audio = filesIn(join(corpora, 'biaobei', 'wav'))
  return {
    name: 'biaobei',
    tier: 'syllable',
    flags: ['--language', 'zh'],
    reference: join(corpora, 'biaobei-text', 'reference'),
    groups: Array.from({ length: audio.length / 10 }, (_, i) => audio.slice(10 * i, 10 * (i + 1))),
    wasSeen: (group) => group < 3,
    inputs: (groups) => [...groups.flat(), join(corpora, 'biaobei-text', 'transcripts.tsv')],
  }
}

/** Returns the labelled intervals of a recording's tier. */
function align(inputs: string[], flags: string[]): (name: string, tier: string) => Item[] {
  const folder = scratchFolder()
  const [project, grids] = [join(folder, 'bench.tonewright'), join(folder, 'grids')]
  runCommand('import', project, ...inputs)
  runCommand('align', project, ...flags)
  runCommand('export', project, 'textgrid', '--out', grids)
  const paths = new Map(readdirSync(grids, { recursive: true, encoding: 'utf8' }).map((it) => [parse(it).name, it]))
  return (name, tier) => {
    const path = join(grids, paths.get(name) ?? name)
    const tiers = existsSync(path) ? readAnnotation(readFileSync(path), { extension: '.TextGrid' }).tiers : []
    return tiers.find((it) => it.name === tier)?.items.filter(({ text }) => !isPauseLabel(text)) ?? []
  }
}

/** Aligns the groups in one project, and gives each one's errors in milliseconds. */
function errorsOf(corpus: Corpus, groups: string[][]): number[][] {
  const itemsOf = align(corpus.inputs(groups), corpus.flags)
  return groups.map((files) =>
    files.flatMap((file) => {
      const { name } = parse(file)
      const reference = linesOf(join(corpus.reference, `${name}.ref`)).map((line) => line.split(' ', 2).map(Number))
      const found = itemsOf(name, corpus.tier)
      if (found.length !== reference.length) return reference.flatMap(() => [UNPAIRED_MS, UNPAIRED_MS])
      return reference.flatMap(([start, end], i) =>
        [found[i].start - start, found[i].end - end].map((it) => 1000 * Math.abs(it)),
      )
    }),
  )
}

function summary(groups: number[][]): string {
  const errors = groups.flat()
  return `${(100 * mean(errors.map((error) => Number(error <= 20 + 1e-6)))).toFixed(1)}, ${mean(errors).toFixed(1)}`
}

/** ARCTIC's sentences of one speaker, repeated to fill an hour: as one recording with one transcript, and as they are. */
async function timeAnHour(): Promise<void> {
  const texts = new Map(
    linesOf(join(corpora, 'arctic', 'transcripts.tsv')).map((it) => it.split('\t') as [string, string]),
  )
  const files = filesIn(join(corpora, 'arctic', 'slt')).filter((file) => file.endsWith('.wav'))
  const [long, short] = [scratchFolder(), scratchFolder()]
  const hour = new Float32Array(3600 * SAMPLE_RATE)
  const transcript: string[] = []
  for (let filled = 0; filled < hour.length - 10 * SAMPLE_RATE;) {
    const file = files[transcript.length % files.length]
    // Each repetition is a little quieter, or it would be imported as a duplicate.
    const gain = 1 - transcript.length / 10_000
    const samples = (await withAudio(file, 0, (signal) => signal.read(0, signal.samples))).map((it) => gain * it)
    const text = texts.get(parse(file).name) ?? ''
    const name = join(short, String(transcript.push(text)))
    writeFileSync(`${name}.wav`, encodeWav(samples, SAMPLE_RATE))
    writeFileSync(`${name}.txt`, text)
    hour.set(samples, filled)
    filled += samples.length
  }
  writeFileSync(join(long, 'hour.wav'), encodeWav(hour, SAMPLE_RATE))
  writeFileSync(join(long, 'hour.txt'), transcript.join('\n'))
  printHead('An hour', 'Words', 'Seconds', 'CPU seconds', 'Peak MB')
  for (const [title, folder] of [
    ['One recording', long],
    [`${transcript.length} recordings`, short],
  ]) {
    const project = join(scratchFolder(), 'bench.tonewright')
    runCommand('import', project, folder)
    const { output, seconds, cpuSeconds, peakMegabytes } = runCommand<{ words: number }>(
      'align',
      project,
      '--language',
      'en',
    )
    printRow(title, output.words, seconds.toFixed(1), cpuSeconds.toFixed(1), peakMegabytes.toFixed(0))
  }
}

const CORPORA = [
  bySpeaker('timit', 'word', ['--language', 'en']),
  bySpeaker('fieldwork', 'phone', ['--dictionary', join(corpora, 'fieldwork', 'dictionary.txt')]),
  mandarin(),
]

if (wants('accuracy')) {
  printHead('% within 20 ms, mean ms', 'All', 'Seen half', 'Unseen half')
  for (const corpus of CORPORA) {
    const errors = errorsOf(corpus, corpus.groups)
    const halves = [true, false].map((seen) => errors.filter((_, group) => corpus.wasSeen(group) === seen))
    printRow(`${corpus.name}, ${corpus.tier}s`, ...[errors, ...halves].map(summary))
  }
}
if (wants('apart')) {
  printHead('% within 20 ms, mean ms', 'Each group alone')
  for (const corpus of CORPORA)
    printRow(corpus.name, summary(corpus.groups.flatMap((group) => errorsOf(corpus, [group]))))
}
if (wants('hour')) await timeAnHour()
