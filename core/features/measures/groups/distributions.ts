/** One measure in each group: its mean with an interval, and its spread. */
import { extent } from 'd3-array'
import { boxOf } from '../../../methods/measures/box-plot.ts'
import { isOfVoice } from '../../../methods/measures/f0-scales.ts'
import { basisOf, meanCurve, type Basis, type Estimate } from '../../../methods/measures/group-means.ts'
import { variance } from '../../../methods/numerics/statistics.ts'
import type { Figure, Panel, Series } from '../../../output/figures/figure.ts'
import { INTERVAL_NOTES } from '../../../output/figures/mean-contours.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { nthInk } from '../../../output/figures/series.ts'
import { msg, type Text } from '../../../output/message.ts'
import { tableOf, type Column, type Table } from '../../../output/table.ts'
import { titleOf, type Measure } from '../measure-columns.ts'
import type { Row } from '../units/token.ts'
import { headingOf, MOST_LISTED, MOST_PANELS, notesOf, pickOf, type Comparison, type Pick } from './comparison.ts'
import { groupsOf, largest, shownName } from './grouping.ts'

const MOST_BOXES = 20
/** Of a box, the farthest first. */
const MOST_OUTLIERS = 60
const ROW_PIXELS = 34
/** In rows. The mean lies under its box, so that neither hides the other. */
const MEAN_SHIFT = 0.33

export interface GroupSummary extends Estimate {
  panel: string
  group: string
  leftOut: number
  /** These are of all the tokens together. */
  sd: number
  box: number[]
}

interface Valued {
  row: Row
  speaker: string
  values: [number]
}

export interface Distributions {
  figure: Figure
  table: Table
  basis: Basis
  picks: Pick[]
  listed: number
}

function summaryTable(groups: GroupSummary[], { by, panels }: Comparison, { key, unit, decimals }: Measure): Table {
  const number = (name: string, title: Text, value: (it: GroupSummary) => number): Column<GroupSummary> => [
    name,
    value,
    { title, unit: name === 'mean' ? unit : undefined, decimals, fileDecimals: decimals + 2 },
  ]
  return tableOf(groups, [
    ['panel', 'panel', { title: panels.title }],
    ['group', 'group', { title: by.title }],
    ['measure', () => key],
    ['tokens', 'tokens', { title: msg('Tokens') }],
    ['speakers', 'speakers', { title: msg('Speakers') }],
    ['left_out', 'leftOut', { title: msg('Left out') }],
    number('mean', msg('Mean'), ({ mean }) => mean),
    number('low', msg('95 % from'), ({ low }) => low),
    number('high', msg('95 % to'), ({ high }) => high),
    number('sd', msg('SD'), ({ sd }) => sd),
    number('lower_quartile', msg('Lower quartile'), ({ box }) => box[1]),
    number('median', msg('Median'), ({ box }) => box[2]),
    number('upper_quartile', msg('Upper quartile'), ({ box }) => box[3]),
  ])
}

export function distributions(comparison: Comparison, measure: Measure): Distributions {
  const { rows, by, panels, keepsFlagged } = comparison
  const groups = groupsOf(rows, panels.of, by.of)
  const kept = groups.map(({ members }) => {
    const valued: Valued[] = []
    for (const row of members) {
      const value = measure.isOfPitch && row.token.pitch.flag && !keepsFlagged ? NaN : (measure.value(row) ?? NaN)
      if (Number.isFinite(value)) valued.push({ row, speaker: row.voice, values: [value] })
    }
    return valued
  })
  const basis = basisOf(kept)
  const summaries = groups.map(({ panel, name, members }, at): GroupSummary => {
    const values = kept[at].map((it) => it.values[0])
    const [estimate = { mean: NaN, low: NaN, high: NaN, tokens: 0, speakers: 0 }] = meanCurve(kept[at], { basis })
    const spread = {
      sd: values.length > 1 ? Math.sqrt(variance(values)) : NaN,
      box: values.length > 0 ? boxOf(values) : [],
    }
    return { panel, group: name, leftOut: members.length - values.length, ...estimate, ...spread }
  })

  const [names, sheets] = [largest(groups, 'name', MOST_BOXES), largest(groups, 'panel', MOST_PANELS)]
  const isDrawn = ({ group, panel, tokens }: GroupSummary): boolean =>
    tokens > 0 && names.kept.includes(group) && sheets.kept.includes(panel)
  const outliers = summaries
    .flatMap((summary, at) => {
      const [least, , , , most] = summary.box
      const beyond = isDrawn(summary) ? kept[at].filter(({ values: [value] }) => value < least || value > most) : []
      return beyond
        .map(({ row, values: [value] }) => ({ row, value, summary, excess: Math.max(least - value, value - most) }))
        .sort((a, b) => b.excess - a.excess)
        .filter((_, rank, { length }) => rank < MOST_OUTLIERS || rank % Math.ceil(length / MOST_OUTLIERS) === 0)
    })
    .sort((a, b) => b.excess - a.excess)
  const picks = outliers.map(({ row, summary }) => pickOf(row, summary.group))

  const drawn = summaries.filter(isDrawn)
  const [low = 0, high = 0] = extent([...drawn.flatMap(({ box }) => box), ...outliers.map(({ value }) => value)])
  const spare = 0.05 * (high - low) || 1
  const within = (value: number): number => Math.min(high + spare, Math.max(low - spare, value))
  function seriesOf(summary: GroupSummary): Series[] {
    const y = names.kept.indexOf(summary.group)
    const [{ colour }, under] = [nthInk(y), y + MEAN_SHIFT]
    const ends: [number, number] = [within(summary.low), within(summary.high)]
    // An interval that leaves the axis has no caps, which would pass for its ends.
    const kind = ends[0] === summary.low && ends[1] === summary.high ? 'interval' : 'line'
    return [
      { kind: 'box', x: summary.box, y, thickness: 12, colour },
      ...(Number.isNaN(summary.low) ? [] : [{ kind, x: ends, y: [under, under] } as Series]),
      { kind: 'points', x: [summary.mean], y: [under], radius: 2.4 },
      ...outliers.flatMap(({ value, summary: own }, pick): Series[] =>
        own === summary ? [{ kind: 'points', x: [value], y: [y], colour, opacity: 0.6, pick }] : [],
      ),
    ]
  }
  const sheet = sheets.kept.map((panel): Panel => {
    const series = drawn.filter((it) => it.panel === panel).flatMap(seriesOf)
    return panels.title ? { title: shownName(panel), series } : { series }
  })
  const total = (own: GroupSummary[], field: 'tokens' | 'leftOut'): number =>
    own.reduce((sum, it) => sum + it[field], 0)
  const ticks = names.kept.map((name, value) => {
    const own = drawn.filter(({ group }) => group === name)
    const n = printed(total(own, 'tokens'))
    // The axis stands beside the first panel, and its counts would pass for that panel's.
    const note = sheet.length > 1 ? msg('n = {n} in all', { n }) : `n = ${n}`
    return { value, text: by.title ? shownName(name) : msg('All'), note }
  })
  const { scale, key } = measure
  const notes = notesOf(comparison, {
    method: INTERVAL_NOTES[basis],
    used: total(drawn, 'tokens'),
    leftOut: total(summaries, 'leftOut'),
    poolsVoices:
      basis === 'speakers' && scale !== undefined && (scale === 'hz' || (key.startsWith('f0_') && !isOfVoice(scale))),
    isOfPart: measure.isOfPitch === true || /^(part|intensity)_/.test(key),
    shown: [names, sheets],
  })
  const heading = headingOf(measure.title, comparison)
  const figure: Figure = {
    title: heading,
    heading,
    x: { title: titleOf(measure), range: [low - spare, high + spare], grid: true },
    y: { range: [names.kept.length - 0.3, -0.6], ticks },
    panels: sheet,
    panelHeight: ROW_PIXELS * (names.kept.length + 0.5),
    notes: [
      ...notes,
      msg('Boxes: quartiles of all the tokens, with whiskers within 1.5 boxes. The mean lies under each.'),
    ],
  }
  const listed = Math.min(MOST_LISTED, picks.length)
  return { figure, table: summaryTable(summaries, comparison, measure), basis, picks, listed }
}
