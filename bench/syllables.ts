/**
 * A corpus is a folder of WAV, FLAC or MP3 files with labels of the same stems, or two folders joined as in PATH
 * (`audio:labels`). A syllable is found when one from the signal shares more than half of their joint span with it.
 * Where there are words, it is measured with and without them. With words alone, it counts the syllables that cross
 * a word's edge. A corpus with no labels is taken to hold one syllable a file.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, extname, join, parse } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { causeOf, concerning, UserError } from '../core/errors.ts'
import { readAnnotation } from '../core/formats/annotation.ts'
import { guessRoles } from '../core/methods/annotation/guess-roles.ts'
import { syllablesFromPhones } from '../core/methods/annotation/syllables/from-phones.ts'
import { syllablesFromSignal } from '../core/methods/annotation/syllables/from-signal.ts'
import { guessPhoneSet, parsePhoneSet } from '../core/methods/annotation/syllables/phone-set.ts'
import { isPauseLabel } from '../core/methods/annotation/syllables/pauses.ts'
import type { Item } from '../core/methods/annotation/tier.ts'
import { countsOf } from '../core/methods/numerics/counts.ts'
import type { Track } from '../core/methods/pitch/track.ts'
import { verbatim } from '../core/output/message.ts'
import { trackAlone } from './support/own-tracks.ts'

const SETS_FOLDER = join(import.meta.dirname, '../resources/phone-sets')
const SETS = readdirSync(SETS_FOLDER).map((file) => parsePhoneSet(readFileSync(join(SETS_FOLDER, file), 'utf8')))

/** Boundaries of two labellers, or of a labeller and a method, differ by this much without either being wrong. */
const EDGE_TOLERANCE_SECONDS = 0.02

interface Reference {
  syllables?: Item[]
  words: Item[]
}

function referenceIn(path: string): Reference {
  const { tiers } = readAnnotation(readFileSync(path), { extension: extname(path) })
  const roles = guessRoles(tiers, SETS)
  const [phones, words] = (['phone', 'word'] as const).map((role) => tiers[roles.indexOf(role)]?.items ?? [])
  const set = guessPhoneSet(countsOf(phones.map(({ text }) => text)), SETS)
  if (!set && words.length === 0) throw new UserError(verbatim('no tier holds words, or phones of a known set'))
  return { syllables: set && syllablesFromPhones(phones, set, words).syllables, words }
}

const trackOf = (path: string): Promise<Track> =>
  concerning(path, () => withAudio(path, 0, (signal) => trackAlone(signal)))

/** An interval can share more than half with only one of a tier's, so matches are one to one. */
function match(a: Item, b: Item): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start)
  return shared > (Math.max(a.end, b.end) - Math.min(a.start, b.start)) / 2
}

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)} %`

function score(files: (Reference & { found: Item[] })[]): string {
  let [expected, total, matched, crossing] = [0, 0, 0, 0]
  for (const { syllables = [], words, found } of files) {
    const edges = words.filter(({ text }) => !isPauseLabel(text)).flatMap(({ start, end }) => [start, end])
    const crosses = ({ start, end }: Item): boolean =>
      edges.some((edge) => edge > start + EDGE_TOLERANCE_SECONDS && edge < end - EDGE_TOLERANCE_SECONDS)
    expected += syllables.length
    total += found.length
    matched += syllables.filter((a) => found.some((b) => match(a, b))).length
    crossing += found.filter(crosses).length
  }
  const agreement =
    `, ${expected} from phones; precision ${percent(matched, total)}, ` +
    `recall ${percent(matched, expected)}, F1 ${percent(2 * matched, expected + total)}`
  const hasWords = files.some(({ words }) => words.length > 0)
  return `${total} syllables from the signal${expected > 0 ? agreement : ''}${hasWords ? `; ${percent(crossing, total)} cross a word's edge` : ''}`
}

async function scoreLabelled(pairs: { audio: string; labels: string }[]): Promise<string> {
  const [alone, withWords]: Parameters<typeof score>[0][] = [[], []]
  for (const { audio, labels } of pairs) {
    const reference = await concerning(labels, () => referenceIn(labels))
    const track = await trackOf(audio)
    alone.push({ ...reference, found: syllablesFromSignal(track) })
    if (reference.words.length > 0) withWords.push({ ...reference, found: syllablesFromSignal(track, reference.words) })
  }
  return score(alone) + (withWords.length > 0 ? `\n  with the words: ${score(withWords)}` : '')
}

async function scoreIsolated(paths: string[]): Promise<string> {
  const counts: number[] = []
  for (const path of paths) counts.push(syllablesFromSignal(await trackOf(path)).length)
  const share = (test: (count: number) => boolean): string => percent(counts.filter(test).length, counts.length)
  return `one syllable in ${share((n) => n === 1)}, none in ${share((n) => n === 0)}, more in ${share((n) => n > 1)}`
}

async function scoreCorpus(corpus: string, skip: number, limit: number): Promise<string> {
  const files = corpus
    .split(delimiter)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .sort()
  const labelsOf = new Map(
    files.filter((file) => /\.(lab|ref|textgrid)$/i.test(file)).map((file) => [parse(file).name, file]),
  )
  const pairs = files
    .filter((file) => /\.(wav|flac|mp3)$/i.test(file))
    .map((audio) => ({ audio, labels: labelsOf.get(parse(audio).name) ?? '' }))
    .filter(({ labels }) => labels || labelsOf.size === 0)
    .slice(skip, skip + limit)
  if (pairs.length === 0) throw new UserError(verbatim('no recordings to measure'))
  const score = labelsOf.size > 0 ? scoreLabelled(pairs) : scoreIsolated(pairs.map(({ audio }) => audio))
  return `${pairs.length} files; ${await score}`
}

const command = new Command()
  .description('Measure syllables found from the signal against syllables found from phone labels.')
  .argument('<corpora...>', 'each a folder, or two joined as in PATH')
  .option('--skip <count>', 'files to pass over in each corpus', Number, 0)
  .option('--limit <count>', 'the most files to take from each', Number)
  .parse()
const { skip, limit = Infinity } = command.opts<{ skip: number; limit?: number }>()
if (!(skip >= 0 && limit > 0)) command.error('--skip takes a number from 0 up, and --limit one from 1 up.')

try {
  for (const corpus of command.args) {
    console.log(`${corpus}: ${await concerning(corpus, () => scoreCorpus(corpus, skip, limit))}`)
  }
} catch (error) {
  console.error(causeOf(error))
  process.exitCode = 1
}
