/**
 * SubRip (SRT) and WebVTT. The parsers on npm take a damaged time for text or for 0 without a word, and give no
 * lines, so the cues are found here.
 */
import type * as Entities from 'entities/decode'
import { formatErrorAt, linePlace } from '../../errors.ts'
import { loadOnDemand } from '../../load-on-demand.ts'
import { excerpt, type Labels } from '../label-syntax.ts'
import { clockIn } from './table-numbers.ts'
import { transcriptOf, type Spoken } from './transcript.ts'

const TIMING = /^(\S+?)\s*-->\s*(\S+)/
/** A line that was meant to give times, however it has been mistyped. */
const NEARLY_TIMING = /^\d+:\d\S*\s*(-+ ?>|[–—→]>?)|^\S*\s*-->\s*\d+:\d/
const NO_CUE = /^(WEBVTT|NOTE|STYLE|REGION)(\s|$)/
const MARKUP = /<\/?(?:[biuvc]|font|lang|ruby|span)(?:[\s.][^<>]*)?>|<rt>[^<]*(?:<\/rt>)?|<[\d:.]+>|\{\\[^{}]*\}/gi
const VOICE = /<v(?:\.[^\s<>]*)?\s+([^<>]*)>/
/** As WhisperX and whisper.cpp mark speakers. */
const RECOGNISED_SPEAKER = /^(?:\[(SPEAKER_\d+)\]:?|\((speaker \d+)\))\s*/
/** As meeting programs do, in every cue. */
const NAMED_SPEAKER = /^(\p{L}[^:\n,!?]{0,40}):\s+/u

/** With its markup. */
type Cue = Spoken

function timesIn(line: string, number: number): Pick<Cue, 'start' | 'end'> {
  const [start, end] = (TIMING.exec(line)?.slice(1) ?? []).map((time) =>
    clockIn(time.replace(/(?<=:\d+:\d+):(?=\d{3}$)/, '.')),
  )
  if (start === undefined || end === undefined)
    throw formatErrorAt(linePlace(number), 'expected times such as 00:00:01,200 --> 00:00:02,800, but found {text}', {
      text: excerpt(line),
    })
  if (end < start)
    throw formatErrorAt(linePlace(number), 'this label ends at {end}, before it starts at {start}', { end, start })
  return { start, end }
}

function cuesIn(text: string, isWebVtt: boolean): Cue[] {
  const lines = text.split('\n').map((line) => line.trim())
  const cues: Cue[] = []
  let isInNote = false
  lines.forEach((line, index) => {
    const opensBlock = !lines[index - 1]
    if (opensBlock) isInNote = isWebVtt && NO_CUE.test(line)
    if (NEARLY_TIMING.test(line)) {
      isInNote = false
      cues.push({ ...timesIn(line, index + 1), text: '' })
    } else if (line && !isInNote && cues.length > 0) {
      // A cue's number or name stands on the line above its times. Some editors double every line break.
      const next = lines[index + 1] || (isWebVtt ? '' : lines[index + 2]) || ''
      const isIdentifier = NEARLY_TIMING.test(next) && (/^\d+$/.test(line) || (isWebVtt && opensBlock))
      if (!isIdentifier) cues[cues.length - 1].text += `${line}\n`
    }
  })
  return cues
}

const unescaped = (text: string): string =>
  text.includes('&') ? (loadOnDemand('entities/decode') as typeof Entities).decodeHTMLStrict(text) : text
const withoutMarkup = (text: string): string => unescaped(text.replace(MARKUP, '')).trim()

/** YouTube's automatic captions roll: each cue repeats the last line of the one before. */
function withoutRolledLines(cues: Cue[]): Cue[] {
  let shown = ''
  return cues.map((cue) => {
    const lines = cue.text.split('\n').map(withoutMarkup).filter(Boolean)
    const fresh = lines[0] === shown ? lines.slice(1) : lines
    shown = lines.at(-1) ?? ''
    return { ...cue, text: fresh.join('\n') }
  })
}

/** Whisper's `--highlight_words` repeats an utterance for each of its words, which it underlines. */
function fromHighlights(cues: Cue[]): { utterances: Cue[]; words: Cue[] } | undefined {
  const words = cues.flatMap(
    (cue) =>
      /<u>(.*?)<\/u>/s
        .exec(cue.text)
        ?.slice(1)
        .map((text) => ({ ...cue, text })) ?? [],
  )
  const utterances: Cue[] = []
  for (const cue of cues) {
    const [last, text] = [utterances.at(-1), withoutMarkup(cue.text)]
    if (last?.text === text && last.speaker === cue.speaker && !/^\s*<u>/.test(cue.text)) last.end = cue.end
    else utterances.push({ ...cue, text })
  }
  return 2 * words.length >= cues.length && utterances.length < cues.length ? { utterances, words } : undefined
}

/** A cue in which several voices speak becomes one for each. */
function withSpeakers(cues: Cue[]): Cue[] {
  const names = new Set(cues.map(({ text }) => NAMED_SPEAKER.exec(text)?.[1]))
  const prefix = !names.has(undefined) && names.size < cues.length ? NAMED_SPEAKER : RECOGNISED_SPEAKER
  return cues.flatMap((cue) => {
    const [unvoiced, ...voiced] = cue.text.split(VOICE)
    const speaker = prefix.exec(unvoiced)?.slice(1).find(Boolean)
    const turns = voiced.flatMap((name, at) =>
      at % 2 === 0 ? { ...cue, speaker: unescaped(name), text: voiced[at + 1] } : [],
    )
    return [{ ...cue, speaker, text: unvoiced.replace(prefix, '') }, ...turns].filter(({ text }) => text.trim())
  })
}

export function readSubtitles(text: string): Labels {
  const isWebVtt = /^\s*WEBVTT/.test(text)
  const format = isWebVtt ? 'WebVTT subtitles' : 'SubRip subtitles'
  const cues = withSpeakers(cuesIn(text, isWebVtt))
  if (/<[\d:.]+><c>/.test(text)) return transcriptOf(format, withoutRolledLines(cues))
  const highlighted = fromHighlights(cues)
  if (highlighted) return transcriptOf(format, highlighted.utterances, highlighted.words)
  return transcriptOf(
    format,
    cues.map((cue) => ({ ...cue, text: withoutMarkup(cue.text) })),
  )
}
