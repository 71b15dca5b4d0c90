/** The JSON and the tables of Whisper and its kin: WhisperX, whisper.cpp, whisper-timestamped and Transformers. */
import { z } from 'zod'
import { formatError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import type { Labels } from '../label-syntax.ts'
import type { Header } from './table-columns.ts'
import { cellOf, type TimedRow } from './table-times.ts'
import { medianSeconds, transcriptOf, type Spoken } from './transcript.ts'

/** As seconds, no utterance is this long. */
const SHORTEST_MEDIAN_MILLISECONDS = 100

const time = z.number().nullish()
const stretch = z.object({
  ...{ start: time, end: time, timestamp: z.tuple([time, time]).optional() },
  /** In milliseconds. */
  offsets: z.object({ from: z.number(), to: z.number() }).optional(),
  ...{ text: z.string().optional(), word: z.string().optional() },
  speaker: z.union([z.string(), z.number()]).nullish(),
})
const segments = z.array(stretch.extend({ words: z.array(stretch).nullish() }))
const output = z.object({ segments, chunks: segments, transcription: segments, words: z.array(stretch) }).partial()

/** Undefined for one without times, as WhisperX leaves numerals. */
function spokenOf(it: z.output<typeof stretch>, outerSpeaker?: string): Spoken | undefined {
  const [start, end] = it.offsets
    ? [it.offsets.from / 1000, it.offsets.to / 1000]
    : (it.timestamp ?? [it.start, it.end])
  if (typeof start !== 'number' || typeof end !== 'number') return undefined
  const text = it.text ?? it.word ?? ''
  if (end < start)
    throw formatError('{item} ends at {end} s, before it starts at {start} s', {
      item: JSON.stringify(text.slice(0, 40)),
      end,
      start,
    })
  return { start, end, text, speaker: it.speaker?.toString() ?? outerSpeaker }
}

function parsed(text: string): z.output<typeof output> {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw formatError('the JSON is not well formed: {cause}', { cause: (error as Error).message })
  }
  const { data, error } = output.safeParse(Array.isArray(json) ? { segments: json } : json)
  if (data) return data
  throw formatError('{place} is not as Whisper writes it', { place: z.core.toDotPath(error.issues[0].path) })
}

export function readWhisperJson(text: string): Labels {
  const file = parsed(text)
  const all = file.segments ?? file.chunks ?? file.transcription ?? []
  const utterances = all.map((segment) => spokenOf(segment))
  const inner = all.flatMap(({ words, speaker }) => words?.map((word) => spokenOf(word, speaker?.toString())) ?? [])
  const words = inner.length > 0 ? inner : (file.words ?? []).map((word) => spokenOf(word))
  const timed = (some: (Spoken | undefined)[]): Spoken[] => some.filter((it) => it !== undefined)
  const labels = transcriptOf('Whisper JSON', timed(utterances), timed(words))
  if (labels.tiers.length === 0) throw formatError('this JSON file holds no text with times')
  const n = [...utterances, ...words].filter((it) => !it).length
  return { ...labels, warnings: n > 0 ? [msg('{n} words or utterances have no times, and were left out', { n })] : [] }
}

/** Whisper's table has whole milliseconds under `start` and `end`. So may one of phones, which have no sentences. */
export function whisperTable(header: Header, rows: TimedRow[]): Labels | undefined {
  if (
    !/^end (speaker )?start text$/.test(
      header.headings
        .map((it) => it.toLowerCase())
        .sort()
        .join(' ')
        .trim(),
    )
  )
    return undefined
  const isWhole = rows.every(({ start, end }) => Number.isInteger(start) && Number.isInteger(end))
  const utterances = rows.map((row) => ({
    ...{ start: row.start / 1000, end: row.end / 1000 },
    ...{ text: cellOf(header, row, 'text'), speaker: cellOf(header, row, 'speaker') },
  }))
  const hasSentences =
    medianSeconds(utterances) >= 1 || utterances.some(({ text }) => /\S\s+\S|\p{L}{2}[.,?!]$|[。、]/u.test(text))
  if (!isWhole || medianSeconds(rows) < SHORTEST_MEDIAN_MILLISECONDS || !hasSentences) return undefined
  return { ...transcriptOf('Whisper table', utterances), assumedUnitsASecond: 1000 }
}
