/**
 * Whether two voices under one speaker's name are found, and one is left alone: `bench/two-voices.ts CORPORA`.
 * Each man is paired with each woman of a corpus, as separate files and as turns of one made-up interview.
 */
import { basename, dirname, join } from 'node:path'
import { withAudio } from '../core/audio/audio-file.ts'
import { signalOf, type Signal } from '../core/audio/signal.ts'
import { sum } from '../core/methods/numerics/statistics.ts'
import { passagesOf, type Passage } from '../core/methods/speakers/passages.ts'
import { findTwoVoices, HIGH, LOW } from '../core/methods/speakers/two-voices.ts'
import { voiceAt, voiceSpansOf, type VoiceSpan } from '../core/methods/speakers/voice-spans.ts'
import { printHead, printRow } from './support/markdown-table.ts'
import { takesIn } from './support/speaker-layouts.ts'

const TURNS_EACH = 20

interface Sound {
  signal: Signal
  passages: Passage[]
}

const secondsOf = ({ samples, sampleRate }: Signal): number => samples / sampleRate
const soundOf = async (signal: Signal): Promise<Sound> => ({
  signal,
  passages: await passagesOf(signal, { start: 0, end: secondsOf(signal) }),
})

function spansOf(sounds: Sound[]): VoiceSpan[][] | undefined {
  const found = findTwoVoices(sounds.map(({ passages }) => passages))
  const spans = found && sounds.map((it, at) => voiceSpansOf(it.passages, found.voices[at], secondsOf(it.signal)))
  return spans && new Set(spans.flat().map(({ voice }) => voice)).size > 1 ? spans : undefined
}

/** The files follow one another with no more silence than they have. */
async function interviewOf(turns: Sound[]): Promise<Sound> {
  const samples = new Float32Array(sum(turns.map(({ signal }) => signal.samples)))
  let next = 0
  for (const { signal } of turns)
    samples.set(await signal.read(0, signal.samples), (next += signal.samples) - signal.samples)
  return soundOf(signalOf(samples, turns[0].signal.sampleRate))
}

/** For each file and for each turn, whether the middle of its speech goes to the right voice. Nothing if none is found. */
async function scoresOf(man: Sound[], woman: Sound[]): Promise<{ files?: boolean[]; turns?: boolean[] }> {
  const files = spansOf([...man, ...woman])?.flatMap((spans, at) =>
    spans.length > 0 ? spans[0].voice === (at < man.length ? LOW : HIGH) : [],
  )
  const order = man.slice(0, Math.min(TURNS_EACH, woman.length)).flatMap((sound, at) => [sound, woman[at]])
  const [spans] = spansOf([await interviewOf(order)]) ?? []
  const turns = order.flatMap(({ passages }, at) => {
    const before = sum(order.slice(0, at).map(({ signal }) => secondsOf(signal)))
    return passages.slice(0, 1).map(({ start, end }) => voiceAt(spans ?? [], before + (start + end) / 2) === at % 2)
  })
  return { files, turns: spans && turns }
}

const byFolder = (path: string): string => basename(dirname(path))
const CORPORA: [name: string, speakerOf: (path: string) => string, women: RegExp][] = [
  ['arctic', byFolder, /slt/],
  ['creak', (path) => path, /^/],
  ['derry', byFolder, /^F/],
  ['timit', byFolder, /^f/],
  ['fda', (path) => path.slice(0, 2), /sb/],
  ['fieldwork', byFolder, /^/],
  ...['jsut', 'biaobei', 'mandarin-syllables'].map((name): (typeof CORPORA)[number] => [name, () => name, /^/]),
]

const share = (hits: boolean[]): string => (hits.length > 0 ? `${hits.filter(Boolean).length} of ${hits.length}` : '')
printHead('Corpus', 'Single speakers left whole', 'Pairs found', 'Files right', 'Interviews found', 'Turns right')
for (const [corpus, speakerOf, isWoman] of CORPORA) {
  const speakers = new Map<string, Sound[]>()
  for (const { path, speaker } of takesIn(join(process.argv[2], corpus), speakerOf)) {
    const signal = await withAudio(path, 0, async (it) => signalOf(await it.read(0, it.samples), it.sampleRate))
    speakers.set(speaker, [...(speakers.get(speaker) ?? []), await soundOf(signal)])
  }
  const { women = [], men = [] } = Object.groupBy(speakers, ([name]) => (isWoman.test(name) ? 'women' : 'men'))
  const pairs: Awaited<ReturnType<typeof scoresOf>>[] = []
  for (const [, man] of men) for (const [, woman] of women) pairs.push(await scoresOf(man, woman))
  const columns = (['files', 'turns'] as const).flatMap((kind) => [
    share(pairs.map((pair) => pair[kind] !== undefined)),
    share(pairs.flatMap((pair) => pair[kind] ?? [])),
  ])
  printRow(corpus, share([...speakers.values()].map((own) => !spansOf(own))), ...columns)
}
