/** The units' mean contours, as a sheet for paper and as tiles for the window. */
import type { UnitProfile } from '../../../methods/hsmm/describe/descriptions.ts'
import { unitTitle } from '../../../methods/hsmm/describe/unit-meanings.ts'
import type { UnitKind } from '../../../methods/hsmm/units.ts'
import { rangeOf } from '../../../output/figures/axes.ts'
import { figureSvg } from '../../../output/figures/figure-svg.ts'
import type { Figure } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { countAndDuration, meanContour, NORMALISED_TIME } from '../../../output/figures/series.ts'
import { msg } from '../../../output/message.ts'

const MOST_PANELS = 256

/** A panel for each unit that has a shape, as pauses have not. Undefined where there is none. */
export function unitsSvg(name: string, kind: UnitKind, units: UnitProfile[]): string | undefined {
  const shaped = units.filter(({ meanCents }) => meanCents.length > 0)
  if (shaped.length === 0) return undefined
  const omission = msg('The {shown} commonest of {n} units', { shown: MOST_PANELS, n: printed(shaped.length) })
  return figureSvg({
    title: msg('The units of {name}', { name }),
    x: NORMALISED_TIME,
    y: { title: msg('Recorded F0 (cents re speaker’s mean)'), leastSpan: 100, grid: true },
    panels: shaped.slice(0, MOST_PANELS).map((unit) => ({
      title: unitTitle(unit.name, kind),
      details: countAndDuration(unit.count, unit.meanSeconds),
      series: meanContour(unit.meanCents, unit.sdCents),
    })),
    notes: shaped.length > MOST_PANELS ? [omission] : [],
  })
}

/** A figure for each unit, all on one axis of semitones so that their heights can be compared. */
export function unitTiles(units: UnitProfile[], kind: UnitKind): Figure[] {
  const shapes = units.map(({ meanCents, sdCents }) => meanContour(meanCents, sdCents, (cents) => cents / 100))
  const y = { title: msg('F0 (st)'), range: rangeOf({ leastSpan: 4 }, shapes.flat(), 'y'), grid: true }
  return units.map(({ name }, index) => ({
    title: msg('Mean F0 of {name}', { name: unitTitle(name, kind) }),
    x: NORMALISED_TIME,
    y,
    panels: [{ series: shapes[index] }],
  }))
}
