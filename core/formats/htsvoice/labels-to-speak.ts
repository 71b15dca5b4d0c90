import type { Item } from '../../methods/annotation/tier.ts'
import { formatError } from '../../errors.ts'
import { readAnnotation } from '../annotation.ts'
import { readHtk } from '../htk.ts'
import { linesOf } from '../label-syntax.ts'
import { decodeText } from '../text.ts'
import { msg, type Message } from '../../output/message.ts'

/** What a phone without times is given for a start, in units of 100 ns. */
const NOMINAL_LENGTH = 1e6

export interface LabelsToSpeak {
  phones: Item[]
  words: Item[]
  /** If not, the times only put the phones in order. */
  hasTimes: boolean
  warnings: Message[]
}

/** HTS or HTK labels with or without times, or xwaves labels. */
export function readLabelsToSpeak(bytes: Uint8Array): LabelsToSpeak {
  const { text, encoding, guessed } = decodeText(bytes)
  const lines = linesOf(text).filter((line) => !line.text.startsWith('#'))
  const hasTimes = lines.length === 0 || lines.some((line) => /\s/.test(line.text))
  const timed = (line: (typeof lines)[number], at: number): typeof line => ({
    ...line,
    text: `${at * NOMINAL_LENGTH} ${(at + 1) * NOMINAL_LENGTH} ${line.text}`,
  })
  const { format, tiers, warnings } = hasTimes
    ? readAnnotation(bytes, { extension: 'lab' })
    : readHtk(lines.filter((line) => line.text !== '.').map(timed))
  if (format.includes('TextGrid')) throw formatError('a TextGrid is spoken from a project; import it with its audio')
  return {
    ...{ phones: tiers.at(0)?.items ?? [], words: tiers.find(({ name }) => name === 'word')?.items ?? [], hasTimes },
    warnings: guessed ? [...warnings, msg('read as {encoding}, which is a guess', { encoding })] : warnings,
  }
}
