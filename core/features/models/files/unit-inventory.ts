import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import type { UnitProfile } from '../../../methods/hsmm/describe/descriptions.ts'
import { tonesOfUnit } from '../../../methods/hsmm/describe/unit-meanings.ts'
import type { UnitKind } from '../../../methods/hsmm/units.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { roundTicks } from '../../../output/figures/axes.ts'
import { band, lines, type Point } from '../../../output/figures/drawing.ts'
import { printed, rounded } from '../../../output/figures/numbers.ts'
import { panelSheet, SPREAD_INK, SPREAD_LEGEND, type Panel } from '../../../output/figures/panel-sheet.ts'
import { english } from '../../../output/message.ts'

const MOST_PANELS = 256

const POINTS = Array.from({ length: PROFILE_POINTS }, (_, point) => point)

export function unitsCsv(units: UnitProfile[]): string {
  const shapeColumns = ['mean', 'sd'].flatMap((figure) => POINTS.map((point) => `${figure}_cents_${point + 1}`))
  return writeCsv(
    ['unit', 'group', 'meaning', 'count', 'mean_duration_s', 'sd_duration_s', 'voiced_share', ...shapeColumns],
    units.map(({ name, group, meaning, count, meanSeconds, sdSeconds, voicedShare, meanCents, sdCents }) => [
      ...[name, group, english(meaning), count],
      ...[meanSeconds, sdSeconds, voicedShare].map(rounded),
      ...[meanCents, sdCents].flatMap((cents) => POINTS.map((point) => rounded(cents[point]))),
    ]),
  )
}

const edgeOf = ({ meanCents, sdCents }: UnitProfile, deviations: number): number[] =>
  meanCents.map((cents, point) => cents + deviations * sdCents[point])

function panelOf(unit: UnitProfile, kind: UnitKind): Panel {
  const { name, count, meanSeconds } = unit
  return {
    ...{ title: name, aside: kind === 'prosodic' ? english(tonesOfUnit(name)) : '', count, meanSeconds },
    draw(width, y) {
      const [upper, centre, lower] = [1, 0, -1].map((deviations) =>
        edgeOf(unit, deviations).map((cents, point): Point => [(width * point) / (PROFILE_POINTS - 1), y(cents)]),
      )
      return [band(upper, lower, SPREAD_INK.spread), lines([centre], SPREAD_INK.mean)]
    },
  }
}

/** A panel for each unit that has a shape, as pauses have not. Undefined where there is none. */
export function unitsSvg(name: string, kind: UnitKind, units: UnitProfile[]): string | undefined {
  const shaped = units.filter(({ meanCents }) => meanCents.length > 0)
  const shown = shaped.slice(0, MOST_PANELS)
  if (shown.length === 0) return undefined
  const edges = shown.flatMap((unit) => [...edgeOf(unit, 1), ...edgeOf(unit, -1)])
  const rangeCents = [Math.min(...edges) - 50, Math.max(...edges) + 50]
  return panelSheet({
    title: `The ${kind} units of ${name}`,
    panels: shown.map((unit) => panelOf(unit, kind)),
    rangeCents,
    pitchTitle: 'Recorded F0 (cents re speaker’s mean)',
    pitchTicks: (y, most) => roundTicks(rangeCents, most, y),
    legend: SPREAD_LEGEND,
    footnote:
      shown.length < shaped.length ? `The ${shown.length} commonest of ${printed(shaped.length)} units` : undefined,
  })
}
