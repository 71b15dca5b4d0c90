import { onScale } from '../../methods/measures/f0-scales.ts'
import type { Flag } from '../../methods/measures/unit-pitch.ts'
import { hertzAt, normalisedTimes } from '../../methods/measures/voiced-contour.ts'
import { LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import { msg, type Message } from '../../output/message.ts'
import { rowsCsv } from '../../output/table-file.ts'
import type { Column, RowAttributes } from '../../output/table.ts'
import { tierNamesIn } from './groups/factors.ts'
import { arePoints, measuresFor, type Measure } from './measure-columns.ts'
import { lexicalToneOf, type Row, type Token } from './units/token.ts'

const SECONDS = { decimals: 3, fileDecimals: 6 }

export const FLAG_NAMES: Record<Flag, Message> = {
  overlap: msg('overlap'),
  unvoiced: msg('no voicing'),
  'octave-jump': msg('octave jump'),
  'few-voiced': msg('little voicing'),
}

export function measureColumn({ key, title, unit, decimals, value }: Measure): Column<Row> {
  return [key, value, { title, unit, decimals, fileDecimals: decimals + (decimals === 0 ? 1 : 2) }]
}

export const PLACE_COLUMNS: Column<Row>[] = [
  ['recording', ({ recording }) => recording.name, { title: msg('Recording') }],
  ['speaker', ({ recording }) => recording.speaker, { title: msg('Speaker') }],
  ['start_s', ({ token }) => token.start, { title: msg('Start'), unit: 's', ...SECONDS }],
  ['end_s', ({ token }) => token.end, SECONDS],
  ['label', ({ token }) => token.label, { title: msg('Label') }],
]

/** The tiers that say something of the tokens, besides the one that they all lie on. */
function contextTiers(rows: readonly Row[]): string[] {
  return tierNamesIn(rows).filter((name) => rows.some(({ token }) => token.tier !== name))
}

function tierColumns(name: string): Column<Row>[] {
  const labelOf = ({ token }: Row): string => token.labels[token.source.tiers.findIndex((it) => it.name === name)]
  if (name !== LEXICAL_TONE) return [[`tier_${name}`, labelOf]]
  return [
    ['lexical_tone', labelOf],
    ['previous_lexical_tone', ({ token }) => lexicalToneOf(token.before)],
    ['next_lexical_tone', ({ token }) => lexicalToneOf(token.after)],
  ]
}

export function measuresCsv(rows: readonly Row[], attributes: RowAttributes<Row>): Uint8Array {
  const ofIntervals: Column<Row>[] = [
    ['part', ({ token }) => token.part],
    ['part_start_s', ({ token }) => token.span?.start, SECONDS],
    ['part_end_s', ({ token }) => token.span?.end, SECONDS],
  ]
  return rowsCsv(
    rows,
    [
      ...PLACE_COLUMNS,
      ...measuresFor(rows).map(measureColumn),
      ['flag', ({ token }) => token.pitch.flag],
      ...(arePoints(rows) ? [] : ofIntervals),
      ['tier', ({ token }) => token.tier],
      ['origin', ({ token }) => token.origin],
      ['drafts', ({ token }) => token.drafts.join(' ')],
      ['previous_label', ({ token }) => token.previousLabel],
      ['next_label', ({ token }) => token.nextLabel],
      ['position_in_word', ({ token }) => token.word?.index],
      ['count_in_word', ({ token }) => token.word?.count],
      ['position_in_phrase', ({ token }) => token.phrase?.index],
      ['count_in_phrase', ({ token }) => token.phrase?.count],
      ...contextTiers(rows).flatMap(tierColumns),
      ['voice', 'voice'],
      ['voice_mean_st', ({ level }) => level.mean, { fileDecimals: 4 }],
      ['voice_sd_st', ({ level }) => level.sd, { fileDecimals: 4 }],
    ],
    attributes,
  )
}

/** A unit without the part keeps its rows, which are spread over the whole of it and have no F0. */
function timesOf(token: Token, points: number): number[] {
  return token.point ? [token.start] : normalisedTimes(token.span ?? token, points)
}

function* samplesOf(
  rows: readonly Row[],
  points: number,
): Generator<{ row: Row; point: number; time: number; hz: number }> {
  for (const row of rows) {
    const { span, source, pitch } = row.token
    const isMeasured = span && pitch.flag !== 'unvoiced'
    let point = 0
    for (const time of timesOf(row.token, points))
      yield { row, point: ++point, time, hz: isMeasured ? hertzAt(source.contour, time) : NaN }
  }
}

export function pointsCsv(rows: readonly Row[], points: number, attributes: RowAttributes<Row>): Uint8Array {
  return rowsCsv(
    samplesOf(rows, points),
    [
      ['recording', ({ row }) => row.recording.name],
      ['start_s', ({ row }) => row.token.start, SECONDS],
      ['label', ({ row }) => row.token.label],
      ['point', ({ point }) => point],
      ['time_s', ({ time }) => time, SECONDS],
      ['f0_hz', ({ hz }) => hz, { fileDecimals: 2 }],
      ['f0_speaker_st', ({ row, hz }) => onScale('speaker-st', hz, row.level), { fileDecimals: 3 }],
      ['f0_z', ({ row, hz }) => onScale('z', hz, row.level), { fileDecimals: 3 }],
      ['speaker', ({ row }) => row.recording.speaker],
      ['flag', ({ row }) => row.token.pitch.flag],
    ],
    { names: attributes.names, of: ({ row }) => attributes.of(row) },
  )
}
