/** What the readers of label files share. */
import type { Tier } from '../methods/annotation/tier.ts'
import type { Sheets } from './metadata/sheets.ts'
import { formatErrorAt, linePlace } from '../errors.ts'
import type { Message } from '../output/message.ts'

const MOST_LINES = 1_000_000

/** For a file that counts samples, until its audio is known. It is TIMIT's. */
export const ASSUMED_SAMPLE_RATE = 16_000

export interface ReadTier extends Tier {
  /** Whose speech it labels, where the file says so: ELAN's participant, a table's column, a subtitle's voice. */
  speaker?: string
}

export interface Labels {
  /** For people, such as `TextGrid` or `xwaves`. */
  format: string
  tiers: ReadTier[]
  warnings: Message[]
  /** Where the file names the recordings that it labels. `tiers` then holds those of all the parts. */
  parts?: LabelPart[]
  /** The file name of the audio, where the file gives it. */
  audioName?: string
  /** Where the file links several sounds, or one with an offset. The times are those of the first. */
  media?: LinkedSound[]
  /** Where the file's time domain ends, if it has one. */
  endSeconds?: number
  /** What a speech recogniser or a subtitler wrote, which often comes in several forms at once. */
  isTranscript?: true
  /** Text alone, which is to span its whole recording. */
  isUntimed?: true
  speaker?: string
  /** From 1: the channel of a dialogue that is labelled. */
  channel?: number
  /** The file counts samples, and its times are right only for audio of this rate. */
  assumedSampleRate?: number
  /** The file does not say what its times count. They have been divided by this, and the audio's length settles it. */
  assumedUnitsASecond?: number
  /** Of a table of speakers, which has no tiers. It is read beside the project's names: see metadata/. */
  sheets?: Sheets
}

export interface LinkedSound {
  name: string
  /** The time in the sound at which the file's own times begin. */
  originSeconds: number
}

export interface LabelPart {
  /** The recording's. */
  name: string
  /** Where the file gives a path for the recording. */
  folder?: string
  speaker?: string
  endSeconds?: number
  tiers: ReadTier[]
}

/** The folders of a path that a file gives, parted by slashes and without wildcards; undefined if it has none. */
export function folderIn(path: string): string | undefined {
  const folders = path.trim().split(/[\\/]/).slice(0, -1)
  return folders.filter((name) => !/^[*.]*$/.test(name)).join('/') || undefined
}

/** A tier for each speaker of the items. Where speakers share a name, each is `SPEAKER - NAME`, as aligners have it. */
export function bySpeaker<Value>(
  values: Value[],
  speakerOf: (value: Value) => string | undefined,
  tiersOf: (own: Value[]) => Tier[],
): ReadTier[] {
  const groups = Map.groupBy(values, (value) => speakerOf(value)?.trim() ?? '')
  const tiers = [...groups].flatMap(([speaker, own]): ReadTier[] =>
    tiersOf(own).map((tier) => (speaker ? { ...tier, speaker } : tier)),
  )
  const isShared = [...Map.groupBy(tiers, ({ name }) => name).values()].some((namesakes) =>
    namesakes.some(({ speaker }) => speaker !== namesakes[0].speaker),
  )
  return tiers.map((tier) => (isShared && tier.speaker ? { ...tier, name: `${tier.speaker} - ${tier.name}` } : tier))
}

/** Among several parts, a tier is named `RECORDING/TIER`. It shares its items with its part. */
export function inParts(format: string, parts: LabelPart[], warnings: Message[]): Labels {
  const tiers = parts.flatMap(({ name, tiers: own }) =>
    own.map((tier) => (parts.length > 1 ? { ...tier, name: `${name}/${tier.name}` } : tier)),
  )
  return { format, tiers, warnings, parts }
}

/** A line that is not blank, trimmed. */
export interface Line {
  text: string
  place: Message
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = []
  for (let start = 0, number = 1; start < text.length; number++) {
    const lineBreak = text.indexOf('\n', start)
    const end = lineBreak < 0 ? text.length : lineBreak
    const content = text.slice(start, end).trim()
    if (content) lines.push({ text: content, place: linePlace(number) })
    if (lines.length > MOST_LINES)
      throw formatErrorAt(linePlace(number), 'a label file may have no more than {n} lines', { n: MOST_LINES })
    start = end + 1
  }
  return lines
}

/** A spreadsheet's `#N/A` or `#DIV/0!` is a cell, whose row must not vanish. */
export const isComment = (line: string): boolean => /^#(?!N\/A\b|[A-Z/0]+[!?]|#{2,}[\t,;])/.test(line)

/** A finite number with a decimal point or comma; otherwise undefined. */
export function numberIn(word: string | undefined): number | undefined {
  if (word === undefined || !/^[-+−]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i.test(word)) return undefined
  // Adding 0 turns -0 into 0.
  const value = Number(word.replace(',', '.').replace('−', '-')) + 0
  return Number.isFinite(value) ? value : undefined
}

/** Part of a file, short enough for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text)
}
