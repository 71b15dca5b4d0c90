/** What is said in one recording, as plain text without times. */
import { formatError } from '../../errors.ts'
import { countsOf } from '../../methods/numerics/counts.ts'
import { TRANSCRIPT, type Tier } from '../../methods/annotation/tier.ts'
import { isFullContext } from '../htk.ts'
import { isComment, type Labels } from '../label-syntax.ts'

const FIELD =
  /^(speaker|subject|participant|date|time|place|location|age|sex|gender|language|dialect|mic(rophone)?|recorder|device|sampl\w+ ?rate|duration|channels?|file ?(name)?|title|notes?|comments?|話者|日付)\s*[:=：]/i
const TURN = /^(\p{L}[\p{L}\p{N}_]{0,15}(?: \d+)?[:：])\s*/u
/** A cell ends at a tab, or at a comma or semicolon with no space after it. */
const CELL_ENDS = [/\t/g, /,(?!\s|$)/g, /;(?!\s|$)/g]

/** Until the audio is known, the one interval has no length. */
export const untimedTier = (text: string): Tier => ({
  name: TRANSCRIPT,
  type: 'interval',
  items: [{ start: 0, end: 0, text: text.replace(/\s+/g, ' ').trim().normalize('NFC') }],
})

const areMost = (lines: string[], test: (line: string) => boolean): boolean =>
  lines.filter(test).length > lines.length / 2

function isTable(lines: string[]): boolean {
  const hasColumns = CELL_ENDS.some((ends) => {
    const countIn = (line: string): number => line.match(ends)?.length ?? 0
    const usual = countIn(lines[lines.length - 1])
    return lines.length > 1 && usual > 0 && areMost(lines, (line) => countIn(line) === usual)
  })
  // A digit string or a number may be all that is said, but not a column of them, nor times.
  const isNumbers = (line: string): boolean => !/\p{L}/u.test(line) && (lines.length > 1 || /\d[.,]\d.*\s/.test(line))
  return hasColumns || areMost(lines, isNumbers)
}

/** Labels whose times are damaged or missing. Their own reader has said what is wrong with them. */
export function areFaultyLabels(text: string, extension: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '')
  const isTimed = (line: string): boolean => /^\s*[-\d.,]+\s+[-\d.,]+(\s|$)/.test(line)
  if (lines.length > 1 ? areMost(lines, isTimed) : lines.some((line) => /^\s*\d+[.,]\d+\s+\d/.test(line))) return true
  if (/^\s*(File type|<\?xml|\{\s*"|#!MLF|WEBVTT)/.test(text) || lines.some(isFullContext)) return true
  return extension === '.lab' && lines.length > 1 && lines.every((line) => /^\s*[!-~]+\s*$/.test(line))
}

/** Comments and fields such as `Date:` are left out. Speakers' names go in brackets, since they are not said. */
export function readPlainTranscript(text: string): Labels {
  const all = text.split('\n').map((line) => line.trim())
  const written = all.filter((line) => line !== '' && !isComment(line))
  const names = countsOf(written.flatMap((line) => TURN.exec(line)?.[1] ?? []))
  const isTurn = (line: string): boolean => (names.get(TURN.exec(line)?.[1] ?? '') ?? 0) > 1
  const lines = written.filter((line) => written.length === 1 || isTurn(line) || !FIELD.test(line))
  if (!written.some((line) => /[\p{L}\p{N}]/u.test(line))) throw formatError('this transcript has no words')
  if (lines.length < written.length / 3) throw formatError('these are notes on the recording, not its transcript')
  const isDialogue = lines.some(isTurn)
  const said = isDialogue ? lines.map((line) => line.replace(TURN, '[$1] ')) : lines
  if (isTable(said)) throw formatError('this is a table, and neither labels nor a transcript')
  return {
    format: 'Transcript',
    tiers: [untimedTier(said.join(' '))],
    warnings: [],
    isTranscript: true,
    isUntimed: true,
  }
}
