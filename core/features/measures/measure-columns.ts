/** Every numerical measure, under its name in measures.csv. docs/reference/measures.md defines them. */
import type { Span } from '../../methods/annotation/xjtobi/spans.ts'
import type { Movement } from '../../methods/measures/f0-movement.ts'
import { F0_SCALES, onScale, type F0Scale } from '../../methods/measures/f0-scales.ts'
import { semitonesOf } from '../../methods/pitch/pitch-scale.ts'
import { SCALE_UNITS } from '../../output/figures/mean-contours.ts'
import { msg, type Text } from '../../output/message.ts'
import type { Row } from './units/token.ts'

export interface Measure {
  key: string
  /** The key without its unit, for a measure that is given on several scales. */
  stem?: string
  title: Text
  unit?: Text
  decimals: number
  of: 'intervals' | 'points' | 'both'
  /** It rests on the F0, so that a flagged token's is in doubt. */
  isOfPitch?: boolean
  /** For a height or a change of F0. */
  scale?: F0Scale
  /** NaN or undefined where it cannot be measured. */
  value(row: Row): number | undefined
}

const SEMITONES = msg('st')
const SHARE = msg('share')

export const keyOnScale = (stem: string, scale: F0Scale): string => `${stem}_${scale.replace('-', '_')}`

/** A height of F0 on each scale. */
function heights(stem: string, title: Text, field: 'meanHz' | 'minHz' | 'maxHz' | 'onsetHz' | 'offsetHz'): Measure[] {
  return F0_SCALES.map((scale) => ({
    ...{ key: keyOnScale(stem, scale), stem, title, unit: SCALE_UNITS[scale], decimals: scale === 'hz' ? 1 : 2 },
    ...{ of: field === 'meanHz' ? 'both' : 'intervals', isOfPitch: true, scale },
    value: ({ token: { pitch }, level }) =>
      onScale(scale, pitch[field], level, field === 'meanHz' ? pitch.meanSemitones : undefined),
  }))
}

/** A difference of F0, or with `per` its rate, in hertz, semitones and the speaker's standard deviations. */
function changes(
  [stem, title, of]: [string, Text, Measure['of']],
  [hertz, semitones]: Measure['value'][],
  per?: 'second',
): Measure[] {
  const inSpread: Measure['value'] = (row) => (semitones(row) ?? NaN) / row.level.sd
  const units = per ? [msg('Hz/s'), msg('st/s'), msg('z/s')] : ['Hz', SEMITONES, 'z']
  return (['hz', 'st', 'z'] as const).map((scale, at) => ({
    ...{
      key: `${stem}_${scale}${per ? '_per_s' : ''}`,
      stem,
      title,
      unit: units[at],
      decimals: scale === 'hz' ? 1 : 2,
    },
    ...{ of, isOfPitch: true, scale, value: [hertz, semitones, inSpread][at] },
  }))
}

function rates(stem: string, title: Text, field: keyof Movement): Measure[] {
  const values = (['inHertz', 'inSemitones'] as const).map((unit) => (row: Row) => row.token.pitch[unit]?.[field])
  return changes([stem, title, 'intervals'], values, 'second')
}

/** A time from the start of a span, in milliseconds and as a share of it. */
function alignments(
  [stem, title, of]: [string, Text, Measure['of']],
  timeOf: (row: Row) => number,
  spanOf: (row: Row) => Span | undefined,
): Measure[] {
  const within = (convert: (seconds: number, span: Span) => number) => (row: Row) => {
    const span = spanOf(row)
    return span && convert(timeOf(row) - span.start, span)
  }
  const common = { title, of, isOfPitch: of === 'intervals' }
  return [
    { key: `${stem}_ms`, ...common, unit: 'ms', decimals: 0, value: within((seconds) => 1000 * seconds) },
    { key: `${stem}_share`, ...common, unit: SHARE, decimals: 2, value: within((s, it) => s / (it.end - it.start)) },
  ]
}

const plain = (
  [key, title, of]: [string, Text, Measure['of']],
  unit: Text,
  decimals: number,
  value: Measure['value'],
): Measure => ({ key, title, of, unit, decimals, value })

const milliseconds = (span?: Span): number | undefined => span && 1000 * (span.end - span.start)
const unitOf = ({ token }: Row): Span => token
const timeOf = ({ token }: Row): number => token.start
const previousHertz = ({ token }: Row): number => token.point?.previous?.hz ?? NaN

export const MEASURE_LIST: Measure[] = [
  plain(['voiced_share', msg('Voiced'), 'both'], SHARE, 2, ({ token }) => token.shares?.voiced),
  ...heights('f0_mean', msg('Mean F0'), 'meanHz'),
  plain(['duration_ms', msg('Duration'), 'intervals'], 'ms', 0, ({ token }) => milliseconds(token)),
  ...heights('f0_min', msg('Minimum F0'), 'minHz'),
  ...heights('f0_max', msg('Maximum F0'), 'maxHz'),
  ...heights('f0_onset', msg('F0 at the onset'), 'onsetHz'),
  ...heights('f0_offset', msg('F0 at the offset'), 'offsetHz'),
  ...changes(
    ['excursion', msg('Excursion'), 'intervals'],
    [
      ({ token: { pitch } }) => pitch.maxHz - pitch.minHz,
      ({ token: { pitch } }) => semitonesOf(pitch.maxHz) - semitonesOf(pitch.minHz),
    ],
  ),
  ...rates('slope', msg('Slope'), 'slope'),
  ...rates('velocity_max', msg('Greatest velocity'), 'maxVelocity'),
  ...rates('velocity_min', msg('Least velocity'), 'minVelocity'),
  ...rates('velocity_final', msg('Final velocity'), 'finalVelocity'),
  ...alignments(['peak', msg('Place of the peak'), 'intervals'], ({ token }) => token.pitch.peakTime, unitOf),
  ...alignments(['valley', msg('Place of the valley'), 'intervals'], ({ token }) => token.pitch.valleyTime, unitOf),
  ...alignments(['in_syllable', msg('Place in the syllable'), 'points'], timeOf, ({ token }) => token.point?.syllable),
  ...alignments(['in_mora', msg('Place in the mora'), 'points'], timeOf, ({ token }) => token.point?.mora),
  plain(
    ['from_vowel_ms', msg('From the vowel’s start'), 'points'],
    'ms',
    0,
    ({ token }) => 1000 * (token.start - (token.point?.vowelStart ?? NaN)),
  ),
  ...changes(
    ['step', msg('Step from the previous point'), 'points'],
    [
      (row) => row.token.pitch.meanHz - previousHertz(row),
      (row) => row.token.pitch.meanSemitones - semitonesOf(previousHertz(row)),
    ],
  ),
  plain(
    ['step_ms', msg('Step from the previous point'), 'points'],
    'ms',
    0,
    ({ token }) => 1000 * (token.start - (token.point?.previous?.time ?? NaN)),
  ),
  plain(['intensity_db', msg('Intensity'), 'both'], 'dBFS', 1, ({ token }) => token.pitch.intensityDb),
  plain(['creaky_share', msg('Creaky'), 'both'], SHARE, 2, ({ token }) => token.shares?.creaky),
  plain(['part_duration_ms', msg('Duration of the part'), 'intervals'], 'ms', 0, ({ token }) =>
    milliseconds(token.span),
  ),
  plain(['part_voiced_share', msg('Voiced in the part'), 'intervals'], SHARE, 2, (it) => it.token.partShares?.voiced),
  plain(['part_creaky_share', msg('Creaky in the part'), 'intervals'], SHARE, 2, (it) => it.token.partShares?.creaky),
]

export const arePoints = (rows: readonly Row[]): boolean => rows.length > 0 && rows.every(({ token }) => token.point)

/** Those that apply to these tokens. A search may find both intervals and points. */
export function measuresFor(rows: readonly Row[]): Measure[] {
  const has = { both: true, intervals: !arePoints(rows), points: rows.some(({ token }) => token.point) }
  return MEASURE_LIST.filter(({ of }) => has[of]).map((measure) =>
    !has.intervals && measure.key.startsWith('f0_mean') ? { ...measure, title: 'F0' } : measure,
  )
}

export const titleOf = ({ title, unit }: Measure): Text => (unit ? msg('{title} ({unit})', { title, unit }) : title)
