/** The rows of numbers that the networks read. Each is scaled to vary by about 1. */
import { firstIndexWhere, intervalIndexAt } from '../annotation/find-items.ts'
import type { Item } from '../annotation/tier.ts'
import { mean } from '../numerics/statistics.ts'
import { extremeIn, frameAt, itemsIn, meanIn, spokenSpan, syllablesOf, type Passage, type Span } from './passage.ts'
import type { Scheme } from './scheme.ts'

/** A row for each unit, each of the rules' points, or each frame. */
export interface Rows {
  values: Float32Array
  width: number
  /** The first so many of a row grow with the F0 excursions. */
  pitchWidth: number
}

interface Row {
  pitch: number[]
  other: number[]
}

const SHAPE_POINTS = [0.1, 0.3, 0.5, 0.7, 0.9]
const RULE_WINDOW_SECONDS = 0.1
const EDGE_SECONDS = 0.03

const logSeconds = ({ start, end }: Span): number => Math.log(end - start + 0.02)
const nearness = (seconds: number, scale: number): number => Math.exp(-Math.abs(seconds) / scale)
const limited = (value: number): number => Math.max(-4, Math.min(4, value))

/** What a passage's rows are measured against. */
function levelsOf(passage: Passage, units: Item[]): { pitch: number; logSeconds: number; spoken: Span } {
  const spoken = spokenSpan(passage)
  const pitch = meanIn(passage.prosody, passage.prosody.pitch, spoken)
  return { pitch, logSeconds: mean(units.map(logSeconds)), spoken }
}
type Levels = ReturnType<typeof levelsOf>

function spanRow({ prosody }: Passage, span: Span, levels: Levels): Row {
  const { start, end } = span
  const at = (share: number, values = prosody.pitch): number => values[frameAt(prosody, start + share * (end - start))]
  const pitchAt = (time: number): number => prosody.pitch[frameAt(prosody, time)]
  const level = meanIn(prosody, prosody.pitch, span)
  const [peak, valley] = [extremeIn(prosody, span, 1), extremeIn(prosody, span, -1)]
  const shareOf = (time: number): number => (2 * (time - start)) / (end - start || 1) - 1
  const around = [start - 0.2, start - 0.1, end + 0.05, end + 0.1, end + 0.2].map(pitchAt)
  return {
    pitch: [
      level,
      level - levels.pitch,
      ...SHAPE_POINTS.map((share) => 2 * (at(share) - level)),
      ...around.map((pitch) => pitch - level),
      ...[peak, valley].map((time) => 2 * (pitchAt(time) - level)),
      2 * (at(1) - at(0.5)),
    ],
    other: [
      shareOf(peak),
      shareOf(valley),
      2 * (logSeconds(span) + 1.6),
      2.5 * (logSeconds(span) - levels.logSeconds),
      meanIn(prosody, prosody.loudness, span) + 1,
      ...SHAPE_POINTS.map((share) => at(share, prosody.loudness) + 1),
      ...SHAPE_POINTS.map((share) => 2 * at(share, prosody.voicing) - 1),
      3 * meanIn(prosody, prosody.creak, span),
    ],
  }
}

/** For each tier: whether it has an item in the span, whether one begins and ends with it, and which labels. */
function tierValues({ tiers }: Passage, { inputs }: Scheme, { start, end }: Span): number[] {
  return inputs.flatMap(({ tier, labels }) => {
    const items = tiers.get(tier) ?? []
    const slack = Math.min(EDGE_SECONDS, (end - start) / 4)
    const isPoint = items[0]?.start === items[0]?.end
    const near = items.slice(
      firstIndexWhere(items, (item) => item.end > start + (isPoint ? 1e-3 : slack)),
      firstIndexWhere(items, (item) => item.start > end + (isPoint ? 1e-3 : -slack)),
    )
    return [
      near.length > 0,
      near.some((item) => Math.abs(item.start - start) < EDGE_SECONDS),
      near.some((item) => Math.abs(item.end - end) < EDGE_SECONDS),
      ...labels.map((label) => near.some(({ text }) => text === label)),
    ].map(Number)
  })
}

function positionValues(time: number, { start, end }: Span): number[] {
  return [(2 * (time - start)) / (end - start || 1) - 1, 2 * nearness(time - start, 0.4), 2 * nearness(end - time, 0.4)]
}

function packed(rows: Row[]): Rows {
  const pitchWidth = rows[0]?.pitch.length ?? 0
  const width = pitchWidth + (rows[0]?.other.length ?? 0) + 1
  // The last value tells a row from the padding beyond the passage.
  const values = new Float32Array(rows.length * width).fill(1)
  rows.forEach(({ pitch, other }, index) => {
    for (let at = 0; at < width - 1; at++)
      values[index * width + at] = limited(at < pitchWidth ? pitch[at] : other[at - pitchWidth])
  })
  return { values, width, pitchWidth }
}

export function unitRows(passage: Passage, scheme: Scheme, units: Item[]): Rows {
  const levels = levelsOf(passage, units)
  const syllableLevels = levelsOf(passage, syllablesOf(passage))
  const pause = (seconds: number): number => 2 * (1 - nearness(seconds, 0.1))
  return packed(
    units.map((unit, index) => {
      const { pitch, other } = spanRow(passage, unit, levels)
      other.push(
        pause(unit.start - (units[index - 1]?.end ?? -Infinity)),
        pause((units[index + 1]?.start ?? Infinity) - unit.end),
        ...positionValues((unit.start + unit.end) / 2, levels.spoken),
        ...tierValues(passage, scheme, unit),
      )
      if (scheme.unitTier === 'syllable') return { pitch, other }
      // A boundary shows in the syllable before it: in its length, and in its tone.
      const last = syllableAt(passage, unit.end - EDGE_SECONDS)
      const ending = spanRow(passage, last, syllableLevels)
      other.push(
        5 * (logSeconds(last) - syllableLevels.logSeconds),
        Math.log1p(itemsIn(syllablesOf(passage), unit).length),
      )
      return { pitch: [...pitch, ...ending.pitch], other: [...other, ...ending.other] }
    }),
  )
}

/** The syllable that holds `time`, or the nearest; the earlier of two that meet there. */
export function syllableAt(passage: Passage, time: number): Item {
  const syllables = syllablesOf(passage)
  const index = intervalIndexAt(syllables, time - 1e-3)
  const [earlier, later] = [syllables[index], syllables.at(index + 1)]
  return later && later.start - time < time - earlier.end ? later : earlier
}

export function ruleRows(passage: Passage, scheme: Scheme, points: Item[]): Rows {
  const levels = levelsOf(passage, syllablesOf(passage))
  return packed(
    points.map(({ start: time, text }) => {
      const syllable = syllableAt(passage, time)
      const { pitch, other } = spanRow(passage, syllable, levels)
      const around = spanRow(passage, { start: time - RULE_WINDOW_SECONDS, end: time + RULE_WINDOW_SECONDS }, levels)
      other.push(
        ...scheme.ruleLabels.map((label) => 3 * Number(label === text)),
        ...positionValues(time, levels.spoken),
        ...tierValues(passage, scheme, syllable),
      )
      return { pitch: [...pitch, ...around.pitch], other }
    }),
  )
}

/** @param times of the frames, `stepSeconds` apart */
export function frameRows(passage: Passage, scheme: Scheme, times: number[], stepSeconds: number): Rows {
  const { prosody } = passage
  const levels = levelsOf(passage, syllablesOf(passage))
  const inputs = { ...scheme, inputs: scheme.inputs.filter(({ tier }) => tier !== 'syllable') }
  const ofSyllables = new Map(syllablesOf(passage).map((it) => [it, tierValues(passage, inputs, it)]))
  return packed(
    times.map((time) => {
      const at = (seconds: number, values = prosody.pitch): number => values[frameAt(prosody, time + seconds)]
      const syllable = syllableAt(passage, time)
      const [pitch, loudness] = [at(0), at(0, prosody.loudness)]
      return {
        pitch: [
          pitch,
          pitch - levels.pitch,
          ...[-1, 1].flatMap((side) => [
            8 * (at(side * stepSeconds) - pitch),
            3 * (at(side * 0.06) - pitch),
            1.5 * (at(side * 0.15) - pitch),
          ]),
        ],
        other: [
          loudness + 1,
          2 * (at(stepSeconds, prosody.loudness) - at(-stepSeconds, prosody.loudness)),
          ...[-0.5, 0.5].map((share) => 2 * at(share * stepSeconds, prosody.voicing) - 1),
          2 * at(0, prosody.creak),
          Math.max(-2, Math.min(2, (2 * (time - syllable.start)) / (syllable.end - syllable.start || 1) - 1)),
          2 * nearness(time - syllable.start, 0.03),
          2 * nearness(time - syllable.end, 0.03),
          2.5 * (logSeconds(syllable) - levels.logSeconds),
          ...positionValues(time, levels.spoken),
          ...(ofSyllables.get(syllable) ?? []),
        ],
      }
    }),
  )
}
