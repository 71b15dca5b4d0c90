import type { TestPlan } from '../../../methods/listening/design.ts'
import type { Comparison, Rating, Scores } from '../../../methods/listening/score.ts'
import type { Interval } from '../../../methods/numerics/binomial.ts'
import { bottomTicks, linearScale, roundTicks, type Scale } from '../../../output/figures/axes.ts'
import { across, COLOURS, down, figure, label, lines, PAGE_WIDTH, shortened } from '../../../output/figures/drawing.ts'
import { element } from '../../../output/figures/markup.ts'
import { counted } from '../../../output/figures/numbers.ts'
import { percentText, pStatement, ratingText } from './wording.ts'

const [LEFT, RIGHT, TOP, ROW_HEIGHT, BAR_HEIGHT] = [24, PAGE_WIDTH - 116, 28, 66, 22]
const WIDTH = RIGHT - LEFT

/** A point with its interval, in the middle of a row's bar. */
function estimate(x: Scale, value: number | null, interval: Interval | null): string[] {
  if (value === null) return []
  const middle = BAR_HEIGHT / 2
  const ends = interval?.map(x) ?? []
  const whisker = interval ? [across(middle, ends[0], ends[1]), ...ends.map((at) => down(at, 6, BAR_HEIGHT - 6))] : []
  return [lines(whisker, { 'stroke-width': 1.3 }), element('circle', { cx: x(value), cy: middle, r: 3.5 })]
}

function bar(from: number, to: number, fill: string): string {
  return element('rect', { x: from, width: to - from, height: BAR_HEIGHT, fill, 'fill-opacity': 0.55 })
}

const aside = (text: string): string => label(text, [RIGHT + 10, BAR_HEIGHT / 2 + 4])

function preferenceRow(x: Scale, { conditions, tally, share, interval }: Comparison): (string | string[])[] {
  // A line for each name, since two long ones may differ only near their ends.
  const named = (side: number, count: number, own: number | null): string =>
    `${shortened(conditions[side], WIDTH - 40, 11)}: ${count} (${percentText(own)})`
  return [
    label(named(0, tally.first, share), [LEFT, -5]),
    label(named(1, tally.second, share === null ? null : 1 - share), [RIGHT, BAR_HEIGHT + 13], {
      'text-anchor': 'end',
    }),
    share === null ? [] : [bar(LEFT, x(share), COLOURS[0]), bar(x(share), RIGHT, COLOURS[1])],
    lines([down(x(0.5), -2, BAR_HEIGHT + 2)], { 'stroke-width': 0.7, 'stroke-dasharray': '3 2' }),
    estimate(x, share, interval),
    tally.p === null ? [] : aside(pStatement(tally.p)),
    tally.ties > 0 ? label(`no preference: ${tally.ties}`, [RIGHT + 10, BAR_HEIGHT + 6], { 'font-size': 10 }) : [],
  ]
}

function ratingRow(x: Scale, { condition, mean, interval }: Rating): (string | string[])[] {
  return [
    label(shortened(condition, WIDTH, 11), [LEFT, -5]),
    mean === null ? [] : bar(LEFT, x(mean), COLOURS[0]),
    estimate(x, mean, interval),
    aside(ratingText(mean)),
  ]
}

/** A bar for each pair of conditions or, in a similarity rating, for each condition. */
export function listeningChartSvg({ design, question, scale }: TestPlan, scores: Scores): string {
  const rates = design === 'similarity'
  const x = linearScale([0, rates ? scale.length - 1 : 1], [LEFT, RIGHT])
  const rows = rates
    ? scores.ratings.map((it) => ratingRow(x, it))
    : scores.comparisons.map((it) => preferenceRow(x, it))
  const ticks = rates
    ? scale.map((_, point) => ({ at: x(point), text: String(point) }))
    : roundTicks([0, 100], 10, (percent) => x(percent / 100))
  const bottom = TOP + rows.length * ROW_HEIGHT
  const ends = [
    label(shortened(scale[0] ?? '', 200, 10), [LEFT, bottom + 30], { 'font-size': 10 }),
    label(shortened(scale.at(-1) ?? '', 200, 10), [RIGHT, bottom + 30], { 'font-size': 10, 'text-anchor': 'end' }),
  ]
  const size = `${counted(scores.answers, 'answer')} from ${counted(scores.listeners.length, 'listener')}`
  const method = rates ? 'Student’s t' : 'Clopper–Pearson'
  const axisTitle = rates ? 'Mean rating' : 'Share of the stated preferences (%)'
  return figure(
    axisTitle,
    PAGE_WIDTH,
    bottom + 56,
    label(shortened(question, PAGE_WIDTH - 2 * LEFT, 12), [LEFT, 16], { 'font-weight': 'bold', 'font-size': 12 }),
    rows.map((row, index) => element('g', { transform: `translate(0 ${TOP + 16 + index * ROW_HEIGHT})` }, ...row)),
    lines([across(bottom, LEFT, RIGHT)], { 'stroke-width': 0.6 }),
    bottomTicks(ticks, bottom, 10),
    rates ? ends : [],
    label(axisTitle, [LEFT + WIDTH / 2, bottom + 30], { 'text-anchor': 'middle' }),
    label(`${size}. Whiskers: 95 % interval (${method}), taking the answers as independent.`, [LEFT, bottom + 49], {
      'font-size': 10,
    }),
  )
}
