/** The mean contour of each group, as a figure and as a table. */
import { least, sum } from 'd3-array'
import { firstIndexWhere } from '../../../methods/annotation/find-items.ts'
import { isOfVoice, type F0Scale } from '../../../methods/measures/f0-scales.ts'
import { basisOf, distanceFrom, meanCurve, type Estimate } from '../../../methods/measures/group-means.ts'
import type { Figure, Ink, Panel, Series } from '../../../output/figures/figure.ts'
import { bandNote, f0Axis, meanContourSeries } from '../../../output/figures/mean-contours.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { nthInk } from '../../../output/figures/series.ts'
import { msg, type Text } from '../../../output/message.ts'
import { tableOf, type Column, type Table } from '../../../output/table.ts'
import { arePoints, keyOnScale } from '../measure-columns.ts'
import { headingOf, MOST_LISTED, MOST_PANELS, notesOf, pickOf, type Comparison, type Pick } from './comparison.ts'
import { groupsOf, largest, shownName, type Group } from './grouping.ts'
import { sequencesOf, type Sequence, type SequenceSpan } from './sequences.ts'
import { normalisedAxis, realAxis, type TimeAxis } from './time-axis.ts'

const MOST_CURVES = 10
/** Beside a group of ample tokens, the mean of one or two would pass for as much, and its band would cover all. */
const [AMPLE_TOKENS, LEAST_TOKENS] = [10, 3]
const MOST_SINGLE_LINES = 40

export interface ContourChoice {
  scale: F0Scale
  time: 'normalised' | 'real'
  points: number
  along?: SequenceSpan
  neighbours: number
  /** The groups whose single contours are drawn too. */
  single: string[]
  /** Adds their listed ones, which are there to be inspected and would overstate the spread in a paper. */
  withFarthest: boolean
}

interface Line {
  sequence: Sequence
  speaker: string
  values: number[]
  /** From the mean. */
  distance: number
}

interface Curve extends Group<Line> {
  estimates: Estimate[]
}

export interface Contours {
  figure: Figure
  table: Table
  /** By the `pick` of the figure's series. The first `listed` lie farthest from their means. */
  picks: Pick[]
  listed: number
  groups: string[]
}

/** A sequence is named by its tokens' values, as a word is by its tones; or by one, if they differ within no sequence. */
function namer(sequences: Sequence[], { of, isOfRecording }: Comparison['by']): (sequence: Sequence) => string {
  const varies = ({ rows }: Sequence): boolean => rows.length > 1 && rows.some((row) => of(row) !== of(rows[0]))
  if (isOfRecording || !sequences.some(varies)) return ({ rows }) => of(rows[0])
  return ({ rows }) => rows.map((row) => of(row) || '–').join(' ')
}

function curvesOf(groups: Group<Sequence>[], time: TimeAxis, scale: F0Scale): Curve[] {
  const key = JSON.stringify([scale, time.axis.title, time.x])
  function valuesOf(sequence: Sequence): number[] {
    if (sequence.drawn?.key !== key) sequence.drawn = { key, values: time.valuesOf(sequence, scale) }
    return sequence.drawn.values
  }
  const lines = groups.map(({ members }) =>
    members.map((it) => ({ sequence: it, speaker: it.rows[0].voice, values: valuesOf(it), distance: NaN })),
  )
  const options = { basis: basisOf(lines), needsEverySpeaker: !isOfVoice(scale) }
  return groups.map((group, at) => {
    const estimates = meanCurve(lines[at], options)
    for (const line of lines[at]) line.distance = distanceFrom(estimates, line.values)
    return { ...group, members: lines[at], estimates }
  })
}

function contoursTable(curves: Curve[], time: TimeAxis, { scale, time: kind }: ContourChoice): Table {
  const rows = curves.flatMap(({ panel, name, estimates }) =>
    estimates.flatMap((estimate, index) => {
      const place = time.placeOf(index)
      return place ? { panel, name, ...place, ...estimate } : []
    }),
  )
  const places: Column<(typeof rows)[number]>[] = kind === 'real' ? [['time_ms', 'ms']] : ['unit', 'point']
  return tableOf(rows, [
    'panel',
    ['group', 'name'],
    ...places,
    'tokens',
    'speakers',
    ...(['mean', 'low', 'high'] as const).map((field): Column<(typeof rows)[number]> => [
      keyOnScale(field, scale),
      field,
      { fileDecimals: 3 },
    ]),
  ])
}

/** Of all the curves' lines, the farthest first. */
function farthestOf(curves: Curve[]): { line: Line; curve: Curve }[] {
  const farthest: ReturnType<typeof farthestOf> = []
  for (const curve of curves)
    for (const line of curve.members) {
      if (!(line.distance > (farthest.at(MOST_LISTED - 1)?.line.distance ?? 0))) continue
      farthest.splice(
        firstIndexWhere(farthest, (it) => it.line.distance < line.distance),
        0,
        { line, curve },
      )
      farthest.splice(MOST_LISTED)
    }
  return farthest
}

/** An even sample, which shows the spread as it is. */
function sampleOf<Member>(members: Member[], most: number): Member[] {
  const count = Math.min(most, members.length)
  return Array.from({ length: count }, (_, at) => members[Math.floor((at * members.length) / count)])
}

export function meanContours(comparison: Comparison, choice: ContourChoice): Contours {
  const { rows, by, panels, keepsFlagged } = comparison
  const { sequences, leftOut } = sequencesOf(rows, { along: choice.along, neighbours: choice.neighbours, keepsFlagged })
  const found = groupsOf(sequences, namer(sequences, panels), namer(sequences, by))
  const isAmple = found.some(({ members }) => members.length >= AMPLE_TOKENS)
  const everyGroup = found.filter(({ members }) => !isAmple || members.length >= LEAST_TOKENS)
  const [names, sheets] = [largest(everyGroup, 'name', MOST_CURVES), largest(everyGroup, 'panel', MOST_PANELS)]
  const groups = everyGroup.filter(({ name, panel }) => names.kept.includes(name) && sheets.kept.includes(panel))
  const time =
    choice.time === 'real'
      ? realAxis(groups, arePoints(rows))
      : normalisedAxis(groups, choice.points, choice.neighbours)
  const curves = curvesOf(groups, time, choice.scale)

  const picks: Pick[] = []
  const numbers = new Map<Line, number>()
  function pick(line: Line, { name }: Curve, isTypical?: true): number {
    const { rows: own, start, end, slots } = line.sequence
    const label = own.map(({ token }) => token.label).join(' ')
    if (!isTypical && numbers.has(line)) return numbers.get(line) ?? 0
    if (!isTypical) numbers.set(line, picks.length)
    return picks.push({ ...pickOf(own[0], name, slots.length > 1 ? { start, end } : undefined), label, isTypical }) - 1
  }
  const farthest = farthestOf(curves)
  for (const { line, curve } of farthest) pick(line, curve)

  const inkOf = ({ name }: Curve): Ink => nthInk(names.kept.indexOf(name))
  const sizes = Map.groupBy(curves, ({ name }) => name)
  const countOf = (own: Curve[] = []): string => printed(sum(own, ({ members }) => members.length))
  const entryOf = (values: { name: Text; n: string }): Text =>
    sheets.kept.length > 1 ? msg('{name} (n = {n} in all)', values) : msg('{name} (n = {n})', values)
  // The legend follows the order of the series, and a panel may lack some groups.
  const legend = names.kept.map((name, at): Series => ({
    ...{ kind: 'line', x: [], y: [], ...nthInk(at), width: 2 },
    name: by.title && entryOf({ name: shownName(name), n: countOf(sizes.get(name)) }),
  }))
  function singleLines(curve: Curve): Series[] {
    if (!choice.single.includes(curve.name)) return []
    const listed = farthest.flatMap((it) => (choice.withFarthest && it.curve === curve ? it.line : []))
    const lines = new Set([...sampleOf(curve.members, MOST_SINGLE_LINES), ...listed])
    const ink = { colour: inkOf(curve).colour, width: 0.7, opacity: 0.4 }
    return [...lines].map((line) => ({ kind: 'line', x: time.x, y: line.values, ...ink, pick: pick(line, curve) }))
  }
  const drawn = sheets.kept.map((panel): Panel => {
    const own = curves.filter((curve) => curve.panel === panel)
    const means = own.map((curve) => {
      const typical = least(curve.members, ({ distance }) => distance)
      return { ink: inkOf(curve), estimates: curve.estimates, pick: typical && pick(typical, curve, true) }
    })
    const series = [...legend, ...time.rules, ...own.flatMap(singleLines), ...meanContourSeries(time.x, means)]
    return panels.title ? { title: shownName(panel), aside: `n = ${countOf(own)}`, series } : { series }
  })

  const basis = basisOf(curves.map(({ members }) => members))
  const notes = notesOf(comparison, {
    method: bandNote(
      basis,
      curves.flatMap(({ estimates }) => estimates),
    ),
    used: sum(groups, ({ members }) => sum(members, ({ kept }) => kept)),
    leftOut,
    poolsVoices: basis === 'speakers' && !isOfVoice(choice.scale),
    isOfPart: true,
    shown: [names, sheets],
  })
  const small = found.length - everyGroup.length
  const omission = msg('Groups of fewer than {least} tokens, which are not drawn: {n}.', {
    least: LEAST_TOKENS,
    n: small,
  })
  const sampling = choice.withFarthest
    ? msg('Thin lines: an even sample of single tokens, and the farthest. A saved figure has the sample only.')
    : msg('Thin lines: an even sample of single tokens.')
  const heading = headingOf(msg('Mean F0 contours'), comparison)
  const figure: Figure = {
    title: heading,
    heading,
    x: time.axis,
    y: f0Axis(choice.scale, drawn),
    panels: drawn.length > 0 ? drawn : [{ series: [] }],
    panelHeight: drawn.length <= 2 ? 320 : drawn.length <= 4 ? 220 : undefined,
    notes: [
      ...notes,
      ...(small > 0 ? [omission] : []),
      ...(curves.some(({ name }) => choice.single.includes(name)) ? [sampling] : []),
      msg('A mean is drawn where at least half of its tokens are voiced.'),
    ],
  }
  return { figure, table: contoursTable(curves, time, choice), picks, listed: farthest.length, groups: names.kept }
}
