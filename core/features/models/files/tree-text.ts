import type { TreeEntry } from '../../../methods/hsmm/describe/descriptions.ts'
import type { TimingDescription } from '../../../methods/hsmm/timing/describe-timing.ts'
import { counted, printed } from '../../../output/figures/numbers.ts'
import { english, type InEnglish } from '../../../output/message.ts'

/** Deeper entries are indented no further, and give their depth as a number. */
const DEEPEST_INDENT = 40
/** Below this, F0 rests on a few stray frames and is not given. */
const LEAST_VOICING = 0.02

function indentOf(depth: number): string {
  return '  '.repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `[${depth}] ` : '')
}

function figuresOf({ units, f0, duration, spectrum, aperiodicityDb }: TreeEntry): string {
  const figures = [counted(units, 'unit')]
  if (f0 && f0.voicing >= LEAST_VOICING) {
    const slope = `${f0.centsPerSecond >= 0.5 ? '+' : ''}${printed(f0.centsPerSecond)} cents/s`
    figures.push(`${printed(f0.hz)} Hz ± ${printed(f0.sdCents)} cents`, slope)
  }
  if (f0) figures.push(`${printed(100 * f0.voicing)} % voiced`)
  if (duration) {
    const states = duration.stateSeconds.map((seconds) => printed(1000 * seconds)).join(' + ')
    figures.push(`${printed(1000 * duration.seconds)} ms (${states})`)
  }
  const byBand = (decibels: number[]): string => decibels.map((value) => printed(value)).join(' ')
  if (spectrum) figures.push(`${printed(spectrum.levelDb)} dB (by band ${byBand(spectrum.bandsDb)})`)
  if (aperiodicityDb) figures.push(`noise by band ${byBand(aperiodicityDb)} dB`)
  return figures.join(', ')
}

/** A line an entry, with each question above its two answers. */
export function treeLines(entries: TreeEntry[]): string[] {
  const lines: string[] = []
  const waiting = [{ place: 0, depth: 0, answer: 'All' }]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { place, depth, answer } = next
    const { split } = entries[place]
    lines.push(
      `${indentOf(depth)}${answer}: ${figuresOf(entries[place])}${split ? `. ${english(split.words).replace(/\s+/g, ' ')}` : ''}`,
    )
    if (!split) continue
    waiting.push(
      { place: split.no, depth: depth + 1, answer: 'No' },
      { place: split.yes, depth: depth + 1, answer: 'Yes' },
    )
  }
  return lines
}

export function timingLines({ presence, positions }: InEnglish<TimingDescription>): string[] {
  const sections = [
    ...presence.map(({ tone, lines }) => [
      `Does ${tone} occur?`,
      ...lines.map(({ depth, text }) => indentOf(depth + 1) + text),
    ]),
    ...positions.map(({ tone, tones, place, effects }) => [
      `${tone} (${counted(tones, 'tone')}) lies ${place}`,
      ...effects.map((effect) => indentOf(1) + effect),
    ]),
  ]
  return ['Timing', ...sections.flatMap((lines) => ['', ...lines])]
}
