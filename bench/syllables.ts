/**
 * A corpus is a folder of WAV, FLAC or MP3 files with labels of the same stems, or two folders joined as in PATH
 * (`audio:labels`). A syllable is found when one from the signal shares more than half of their joint span with it.
 * A corpus with no labels is taken to hold one syllable a file.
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
import type { Item } from '../core/methods/annotation/tier.ts'
import { countsOf } from '../core/methods/numerics/counts.ts'
import { verbatim } from '../core/output/message.ts'
import { trackAlone } from './support/own-tracks.ts'

const SETS_FOLDER = join(import.meta.dirname, '../resources/phone-sets')
const SETS = readdirSync(SETS_FOLDER).map((file) => parsePhoneSet(readFileSync(join(SETS_FOLDER, file), 'utf8')))

function referenceSyllables(path: string): Item[] {
  const { tiers } = readAnnotation(readFileSync(path), { extension: extname(path) })
  const roles = guessRoles(tiers, SETS)
  const phones = tiers[roles.indexOf('phone')]?.items ?? []
  const set = guessPhoneSet(countsOf(phones.map(({ text }) => text)), SETS)
  if (!set) throw new UserError(verbatim('no tier holds phones of a known set'))
  return syllablesFromPhones(phones, set, tiers[roles.indexOf('word')]?.items).syllables
}

function signalSyllables(path: string): Promise<Item[]> {
  return withAudio(path, 0, async (signal) => syllablesFromSignal(await trackAlone(signal)))
}

/** An interval can share more than half with only one of a tier's, so matches are one to one. */
function match(a: Item, b: Item): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start)
  return shared > (Math.max(a.end, b.end) - Math.min(a.start, b.start)) / 2
}

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)} %`

async function scoreLabelled(pairs: { audio: string; labels: string }[]): Promise<string> {
  let [expected, found, matched] = [0, 0, 0]
  for (const { audio, labels } of pairs) {
    const reference = await concerning(labels, () => referenceSyllables(labels))
    const syllables = await concerning(audio, () => signalSyllables(audio))
    expected += reference.length
    found += syllables.length
    matched += reference.filter((a) => syllables.some((b) => match(a, b))).length
  }
  return (
    `${expected} syllables from phones, ${found} from the signal; precision ${percent(matched, found)}, ` +
    `recall ${percent(matched, expected)}, F1 ${percent(2 * matched, expected + found)}`
  )
}

async function scoreIsolated(paths: string[]): Promise<string> {
  const counts: number[] = []
  for (const path of paths) counts.push((await concerning(path, () => signalSyllables(path))).length)
  const share = (test: (count: number) => boolean): string => percent(counts.filter(test).length, counts.length)
  return `one syllable in ${share((n) => n === 1)}, none in ${share((n) => n === 0)}, more in ${share((n) => n > 1)}`
}

async function scoreCorpus(corpus: string, skip: number, limit: number): Promise<string> {
  const files = corpus
    .split(delimiter)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .sort()
  const labelsOf = new Map(
    files.filter((file) => /\.(lab|textgrid)$/i.test(file)).map((file) => [parse(file).name, file]),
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
