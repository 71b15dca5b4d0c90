/** The modelling units of Koriyama, Nose and Kobayashi: the stretches between tones, named by the letters at their ends. */
import type { Item } from '../tier.ts'
import { extentsOf } from './extents.ts'
import { phrasingOf, SAME_TIME_SECONDS, type ToneGroup } from './phrasing.ts'
import { firstReaching, mergeSpans, type Span } from './spans.ts'
import type { ToneBase } from './tones.ts'

/** The paper's Table 2. */
export const PROSODIC_UNITS: readonly string[] = [
  ...['sm', 'sa', 'sl', 'st', 'ma', 'ml', 'mt', 'al', 'at', 'bl', 'bt'],
  ...['th', 'tp', 'tq', 'pi', 'pq', 'qj', 'qk'],
  ...['FH', 'FL'],
  ...['yh', 'yl', 'az', 'bz', 'mz', 'yz'],
  ...['PZ', 'SL', 'SP'],
]

/** The text of a stretch that is none of the units. */
export const NO_UNIT = '?'

/** Toneless speech that lasts longer is more likely unlabelled than a word fragment. */
const LONGEST_FRAGMENT_SECONDS = 0.6

/** The paper's Table 1; its Figure 1 has i and j the wrong way round. */
const LETTERS: Partial<Record<ToneBase, string>> = {
  '%L': 's',
  'H-': 'm',
  A: 'a',
  'L%': 'l',
  '(H%)': 'l',
  'H%': 'h',
  'HL%': 'i',
  'LH%': 'j',
  'HLH%': 'k',
  pH: 'p',
  pL: 'q',
}

function unitsOfGroup(group: ToneGroup, extent: Span): Item[] {
  if (group.kind === 'filler') return [{ ...extent, text: group.tones[0].base }]
  const nodes = group.hasStart ? [] : [{ time: extent.start, letter: 'y' }]
  for (const { time, base } of group.tones) {
    const letter = LETTERS[base]
    const last = nodes.at(-1)
    if (!letter) continue
    if (last?.letter === 'l') last.letter = 't'
    if (letter === 'a' && last?.letter === 's' && time - last.time <= SAME_TIME_SECONDS) last.letter = 'b'
    else nodes.push({ time, letter })
  }
  // An extender makes no unit; after the final tone it lengthens the last one.
  if (group.hasEnd) nodes[nodes.length - 1].time = extent.end
  else nodes.push({ time: extent.end, letter: 'z' })
  return nodes.slice(1).map(({ time, letter }, index) => {
    const name = nodes[index].letter + letter
    return { start: nodes[index].time, end: time, text: PROSODIC_UNITS.includes(name) ? name : NO_UNIT }
  })
}

/** What lies between two groups. A pause takes in the toneless edges of the phrases beside it. */
function unitsOfGap({ start, end }: Span, pauses: readonly Span[], seconds: number): Item[] {
  const silence = (from: number, to: number, otherwise: string): Item => ({
    start: from,
    end: to,
    text: from <= 0 || to >= seconds ? 'SL' : otherwise,
  })
  const inside: Span[] = []
  for (let index = firstReaching(pauses, start); pauses[index]?.start < end; index++) {
    if (pauses[index].end > start) inside.push(pauses[index])
  }
  if (inside.length === 0) return [silence(start, end, 'SP')]
  return inside.flatMap((pause, index) => {
    const next = inside.at(index + 1)
    const unit = silence(index === 0 ? start : pause.start, next ? pause.end : end, 'PZ')
    if (!next) return [unit]
    const text = next.start - pause.end <= LONGEST_FRAGMENT_SECONDS ? 'yz' : NO_UNIT
    return [unit, { start: pause.end, end: next.start, text }]
  })
}

/**
 * Intervals that cover 0 to `seconds` without gaps, each named from PROSODIC_UNITS or NO_UNIT. A unit between two
 * tones at one time is left out. Without `pauses` there is no PZ or yz, and the edges of fillers are guesses.
 */
export function prosodicUnits(tones: readonly Item[], seconds: number, pauses: readonly Span[] = []): Item[] {
  const { groups } = phrasingOf(tones, pauses)
  const merged = mergeSpans(pauses.filter(({ start, end }) => end > start))
  const units: Item[] = []
  let reached = 0
  const add = (unit: Item): void => {
    const end = Math.min(seconds, unit.end)
    if (end - reached <= SAME_TIME_SECONDS) return
    units.push({ start: reached, end, text: unit.text })
    reached = end
  }
  extentsOf(groups, merged, seconds).forEach((extent, index) => {
    unitsOfGap({ start: reached, end: extent.start }, merged, seconds).forEach(add)
    unitsOfGroup(groups[index], extent).forEach(add)
  })
  unitsOfGap({ start: reached, end: seconds }, merged, seconds).forEach(add)
  if (units.length > 0) units[units.length - 1].end = seconds
  return units
}
