import { toHz } from '../../../methods/classes/rms-error.ts'
import { roundTicks, type Scale, type Tick } from '../../../output/figures/axes.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { panelSheet, SPREAD_LEGEND, type Panel } from '../../../output/figures/panel-sheet.ts'
import { classTitle } from './class-title.ts'
import type { InventoryDocument } from './document.ts'
import { drawPanel, PANEL_INK, panelOf, spreadEdge, type ClassPanel } from './figures/class-panel.ts'

const MOST_PANELS = 256
const MOST_MEMBERS_IN_PANEL = 80
const MOST_MEMBERS_ON_SHEET = 2000

/** The pitch axis may cut off this share of the members' points at either end, so that one octave error cannot set it. */
const CUT_SHARE = 0.005

const PITCH_TITLES = {
  none: 'F0 (Hz, logarithmic)',
  speaker: 'F0 (cents re speaker’s mean)',
  unit: 'F0 (cents re unit’s mean)',
}

/** A panel for each class on shared axes, as wide as a journal's page. Of more than 256 classes, the largest. */
export function classesSvg(document: InventoryDocument): string {
  const panels = panelsOf(document)
  const range = pitchRangeCents(panels)
  const omission = `The ${panels.length} largest of ${printed(document.classes.length)} classes`
  return panelSheet({
    title: `The contour classes of ${document.name}`,
    panels: panels.map((panel) => {
      const { chao, meanSeconds, count } = panel.contourClass.profile
      const draw: Panel['draw'] = (width, y) => drawPanel(panel, width, y)
      return { title: classTitle(panel.contourClass), aside: chao && `[${chao}]`, count, meanSeconds, draw }
    }),
    rangeCents: range,
    pitchTitle: PITCH_TITLES[document.settings.normalise],
    pitchTicks: (y, most) => pitchTicksOf(document, range, y, most),
    legend: [
      { text: 'Members', ink: { ...PANEL_INK.member, 'stroke-opacity': 0.6 } },
      ...SPREAD_LEGEND,
      { text: 'HMM trajectory', ink: PANEL_INK.trajectory },
    ],
    footnote: panels.length < document.classes.length ? omission : undefined,
  })
}

function panelsOf({ classes, units }: InventoryDocument): ClassPanel[] {
  const largest = new Set(classes.toSorted((one, other) => other.count - one.count).slice(0, MOST_PANELS))
  const members = Map.groupBy(units, ({ classId }) => classId)
  const mostDrawn = Math.min(MOST_MEMBERS_IN_PANEL, Math.floor(MOST_MEMBERS_ON_SHEET / largest.size))
  return classes
    .filter((contourClass) => largest.has(contourClass))
    .map((contourClass) => {
      const contours = (members.get(contourClass.id) ?? []).map(({ cents }) => cents)
      return panelOf(contourClass, contours, mostDrawn)
    })
}

function pitchRangeCents(panels: ClassPanel[]): number[] {
  const points = Float32Array.from(panels.flatMap(({ members }) => members.flatMap((cents) => [...cents]))).sort()
  const cut = Math.floor(CUT_SHARE * points.length)
  const shown = panels.flatMap(({ contourClass, steps }) => [
    ...spreadEdge(contourClass, 1),
    ...spreadEdge(contourClass, -1),
    ...steps.map(({ cents }) => cents),
  ])
  if (points.length > 0) shown.push(points[cut], points[points.length - 1 - cut])
  const [low, high] = shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : [0, 0]
  const margin = Math.max(50, 0.04 * (high - low))
  return [low - margin, high + margin]
}

function pitchTicksOf({ settings, referenceHz }: InventoryDocument, range: number[], y: Scale, most: number): Tick[] {
  const ticks =
    settings.normalise === 'none'
      ? roundTicks(range.map(toHz), most, (hz) => y(1200 * Math.log2(hz / referenceHz)))
      : roundTicks(range, most, y)
  // On a logarithmic axis the upper numbers would run into each other.
  return ticks.reduce<Tick[]>(
    (kept, tick) => ((kept.at(-1)?.at ?? Infinity) - tick.at < 8 ? kept : [...kept, tick]),
    [],
  )
}
