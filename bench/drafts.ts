import { parse } from 'node:path'
import { Command } from 'commander'
import { withAudio } from '../core/audio/audio-file.ts'
import { causeOf, concerning, UserError } from '../core/errors.ts'
import { checkLabels, type CheckedTier } from '../core/methods/annotation/check-labels.ts'
import type { Item } from '../core/methods/annotation/tier.ts'
import { accentPhrases } from '../core/methods/annotation/xjtobi/accent-phrases.ts'
import { draftLabels } from '../core/methods/annotation/xjtobi/draft/draft-labels.ts'
import { countsOf } from '../core/methods/numerics/counts.ts'
import { estimateRange, surveyPitch } from '../core/methods/pitch/speaker-range.ts'
import { trackPitch } from '../core/methods/pitch/track-pitch.ts'
import { frameSpan, STEP_SECONDS, type Track } from '../core/methods/pitch/track.ts'
import { verbatim } from '../core/output/message.ts'
import { readAnnotationFile } from '../core/runtime/files/annotation-file.ts'
import { findFiles } from '../core/runtime/files/find-files.ts'
import { shippedVocabularies } from '../core/runtime/files/vocabulary-files.ts'

const NEAR_SECONDS = 0.2
/** A real fall: the tracker's own voiced F0 drops this far within this time. */
const FALL = { semitones: 2, seconds: 0.3 }
/** An A is at the top when no F0 from this long before it to this long after is higher by this much. */
const TOP = { semitones: 1, seconds: 0.1 }

interface Accent {
  /** From the accented mora's end to the phrase's A; NaN without one. */
  offsetSeconds: number
  falls: boolean
  atTop: boolean
  /** Whether the mora's end itself is at the top: the baseline that ignores the contour. */
  moraEndAtTop: boolean
}

interface Score {
  wellFormed: boolean
  annotated: number
  matched: number
  drafted: number
  accents: Accent[]
  labels: string[]
}

/** Reads the labels apart from the drafter, so that a fault of its reader shows. */
function annotatedPhrases(phones: Item[]): { start: number; end: number; accentEnd?: number }[] {
  const phrases = new Map<string, { start: number; end: number; accentEnd?: number }>()
  for (const { start, end, context = '' } of phones) {
    const [, fromAccent, fromEnd, key] = /\/A:(-?\d+)\+\d+\+(\d+).*(\/F:.*)/.exec(context) ?? []
    if (!key) continue
    const accent = fromAccent === '0' && fromEnd !== '1' ? { accentEnd: end } : {}
    phrases.set(key, { start, ...phrases.get(key), end, ...accent })
  }
  return [...phrases.values()]
}

/** Semitones of the voiced frames in a span, each a median of five so that no stray frame counts. */
function heights({ f0Hz, voiced }: Track, start: number, end: number): number[] {
  const values: number[] = []
  const [first, pastLast] = frameSpan(start, end, f0Hz.length - 2)
  for (let frame = Math.max(2, first); frame < pastLast; frame++) {
    if (voiced.subarray(frame - 2, frame + 3).includes(0)) continue
    values.push(12 * Math.log2(f0Hz.slice(frame - 2, frame + 3).sort()[2]))
  }
  return values
}

function scoreAccent(track: Track, time: number, moraEnd: number): Accent {
  const at = (seconds: number): number => 12 * Math.log2(track.f0Hz[Math.round(seconds / STEP_SECONDS)])
  const atTop = (seconds: number): boolean =>
    Math.max(...heights(track, seconds - TOP.seconds, seconds + TOP.seconds)) - at(seconds) <= TOP.semitones
  return {
    offsetSeconds: time - moraEnd,
    falls: at(time) - Math.min(...heights(track, time, time + FALL.seconds)) >= FALL.semitones,
    atTop: atTop(time),
    moraEndAtTop: atTop(moraEnd),
  }
}

function checkedTier(role: 'tone' | 'break', items: Item[], id: number): CheckedTier {
  const vocabulary = shippedVocabularies().find(({ name }) => name === `x-jtobi-${role}s`)
  if (!vocabulary) throw new UserError(verbatim(`the X-JToBI ${role} vocabulary is missing`))
  return { id, name: role, type: 'point', role, items, vocabulary }
}

function scoreRecording(phones: Item[], track: Track): Score {
  const draft = draftLabels({ phones }, track)
  if (!draft) throw new UserError(verbatim('these are not HTS Japanese full-context labels'))
  const tiers = [checkedTier('tone', draft.tones, 1), checkedTier('break', draft.breaks, 2)]
  const annotated = annotatedPhrases(phones)
  const drafted = accentPhrases(draft.tones)
  const pairs = annotated.map((phrase, index) => ({ phrase, own: drafted.at(index) }))
  const falls = draft.tones.filter(({ text }) => text.startsWith('A'))
  return {
    wellFormed: checkLabels(tiers, track.f0Hz.length * STEP_SECONDS).length === 0,
    annotated: annotated.length,
    drafted: drafted.length,
    matched: pairs.filter(({ phrase, own }) => own && own.start < phrase.end && own.end > phrase.start).length,
    accents: pairs.flatMap(({ phrase: { accentEnd }, own }) => {
      if (accentEnd === undefined) return []
      const fall = own && falls.find(({ start }) => start >= own.start && start < own.end)
      return [scoreAccent(track, fall?.start ?? NaN, accentEnd)]
    }),
    labels: [...draft.tones, ...draft.breaks].map(({ text }) => text),
  }
}

function summarise(scores: Score[]): Record<string, string | number> {
  const accents = scores.flatMap((score) => score.accents)
  const total = (count: (score: Score) => number): number => scores.reduce((sum, score) => sum + count(score), 0)
  const share = (test: (accent: Accent) => boolean): string =>
    ((100 * accents.filter(test).length) / accents.length).toFixed(1)
  const offsets = Float64Array.from(accents, ({ offsetSeconds }) => offsetSeconds).sort()
  const offsetMs = (quantile: number): number => Math.round(1000 * offsets[Math.round(quantile * (offsets.length - 1))])
  return {
    recordings: scores.length,
    'well formed': total(({ wellFormed }) => Number(wellFormed)),
    'phrases annotated': total(({ annotated }) => annotated),
    'phrases drafted': total(({ drafted }) => drafted),
    'phrases matched': total(({ matched }) => matched),
    accents: accents.length,
    'A within 200 ms, %': share(({ offsetSeconds }) => Math.abs(offsetSeconds) <= NEAR_SECONDS + 1e-9),
    'median offset, ms': offsetMs(0.5),
    'offset, 5th to 95th percentile, ms': `${offsetMs(0.05)} to ${offsetMs(0.95)}`,
    'A before a real fall, %': share(({ falls }) => falls),
    'A at the top, %': share(({ atTop }) => atTop),
    "mora's end at the top, %": share(({ moraEndAtTop }) => moraEndAtTop),
  }
}

async function scoreCorpus(folder: string): Promise<Score[]> {
  const files = (await findFiles([folder])).files.toSorted()
  const labelsOf = new Map(files.filter((file) => /\.lab$/i.test(file)).map((file) => [parse(file).name, file]))
  const pairs = files.flatMap((audio) => {
    const labels = labelsOf.get(parse(audio).name)
    return labels && /\.(wav|flac)$/i.test(audio) ? [{ audio, labels }] : []
  })
  if (pairs.length < 2) throw new UserError(verbatim('at least two recordings with .lab files are needed'))
  const surveys: Float32Array[] = []
  for (const { audio } of pairs) surveys.push(await concerning(audio, () => withAudio(audio, 0, surveyPitch)))
  const range = estimateRange(surveys)
  const scores: Score[] = []
  for (const { audio, labels } of pairs) {
    const track = await concerning(audio, () => withAudio(audio, 0, (signal) => trackPitch(signal, range)))
    scores.push(
      await concerning(labels, async () => scoreRecording((await readAnnotationFile(labels)).tiers[0].items, track)),
    )
  }
  return scores
}

const [folder] = new Command()
  .description('Measure drafted X-JToBI labels against annotated accent phrases, for each half of a corpus and in all.')
  .argument('<folder>', "one speaker's recordings, with HTS Japanese full-context labels of the same stems")
  .parse().args

try {
  const scores = await concerning(folder, () => scoreCorpus(folder))
  const half = scores.length >> 1
  const [first, second, all] = [scores.slice(0, half), scores.slice(half), scores].map(summarise)
  console.table(
    Object.fromEntries(
      Object.keys(all).map((row) => [row, { 'first half': first[row], 'second half': second[row], all: all[row] }]),
    ),
  )
  const counts = countsOf(scores.flatMap(({ labels }) => labels).sort())
  console.log([...counts].map(([label, count]) => `${label} ${count}`).join(', '))
} catch (error) {
  console.error(causeOf(error))
  process.exitCode = 1
}
