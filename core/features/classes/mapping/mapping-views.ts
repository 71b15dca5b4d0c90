/** A learnt mapping as tables and a figure. */
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import { linesThrough, mappedContours, PLACES, type Place } from '../../../methods/classes/mapping/learn-mapping.ts'
import type { ConversionScore } from '../../../methods/classes/mapping/score-mapping.ts'
import type { Figure, Series } from '../../../output/figures/figure.ts'
import { NORMALISED_TIME, nthInk } from '../../../output/figures/series.ts'
import { msg, type Message } from '../../../output/message.ts'
import { tableOf, type Column, type Table } from '../../../output/table.ts'
import { onSheet, PITCH_AXES } from '../figures/class-figures.ts'
import type { OpenInventory } from '../open-inventory.ts'
import type { LearntMapping } from './learnt-mapping.ts'

const MOST_PANELS = 128

const PLACE_WORDS: Record<Place, Message> = {
  first: msg('First unit'),
  early: msg('First half'),
  late: msg('Second half'),
  last: msg('Last unit'),
}
const CONVERSION_WORDS: Record<ConversionScore['conversion'], Message> = {
  learnt: msg('Learnt mapping'),
  meanAndRange: msg('Mean and range matched'),
  bestLine: msg('Best straight line'),
}

export type MappingSides = [own: OpenInventory, other: OpenInventory]

const namer = ({ state }: OpenInventory): ((id: number) => string) => {
  const names = new Map(state.classes.map(({ id, name }) => [id, name]))
  return (id) => names.get(id) ?? ''
}

export function scoresTable(scores: ConversionScore[]): Table {
  return tableOf(scores, [
    ['conversion', ({ conversion }) => CONVERSION_WORDS[conversion], { title: msg('Conversion') }],
    ['rms_cents', 'rmsCents', { title: msg('RMS error'), unit: 'cents', decimals: 0, fileDecimals: 3 }],
    ['correlation', 'correlation', { title: msg('Correlation'), decimals: 2, fileDecimals: 3 }],
  ])
}

/** For reading: a row for each class, a column for each place. */
export function overviewTable({ from, to, mapping, pairs }: LearntMapping, sides: MappingSides): Table {
  const [[ownName, otherName], contourOf] = [sides.map(namer), mappedContours(mapping, to)]
  const pairsOf = Map.groupBy(pairs, ({ classId }) => classId)
  return tableOf(from, [
    ['class', ({ id }) => ownName(id), { title: msg('Class') }],
    ['pairs', ({ id }) => pairsOf.get(id)?.length ?? 0, { title: msg('Paired units') }],
    ...PLACES.map((place): Column<{ id: number }> => [
      place,
      ({ id }) => otherName(contourOf(id, place).id),
      { title: PLACE_WORDS[place] },
    ]),
  ])
}

/** For other programs: a row for each class at each place, with the contour that it becomes. */
export function mappingTable({ to, mapping }: LearntMapping, sides: MappingSides): Table {
  const [[ownName, otherName], contourOf] = [sides.map(namer), mappedContours(mapping, to)]
  const points = Array.from({ length: PROFILE_POINTS }, (_, point): Column<(typeof mapping)[number]> => [
    `cents_${String(point + 1).padStart(2, '0')}`,
    (it) => contourOf(it.from, it.place).cents[point],
    { fileDecimals: 1 },
  ])
  return tableOf(mapping, [
    ...(['from', 'place', 'to', 'pairs'] as const),
    ['from_name', (it) => ownName(it.from)],
    ['to_name', (it) => otherName(it.to)],
    ...points,
  ])
}

/** Every unit of the first speaker with the class that it is mapped to and, where it has one, its partner. */
export function unitsTable({ to, mapping, pairs, places }: LearntMapping, [own, other]: MappingSides): Table {
  const contourOf = mappedContours(mapping, to)
  const partners = new Map(pairs.map(({ units }) => [units.from, units.to]))
  const ofPartner = (read: (partner: number) => string | number) => (_: unknown, unit: number) => {
    const partner = partners.get(unit)
    return partner === undefined ? null : read(partner)
  }
  return tableOf(own.units, [
    'recording',
    'speaker',
    ['start_s', 'start'],
    ['end_s', 'end'],
    'label',
    ['from', (_, unit) => own.state.classIds[unit]],
    ['place', (_, unit) => places[unit]],
    ['to', (_, unit) => contourOf(own.state.classIds[unit], places[unit]).id],
    ['partner_recording', ofPartner((unit) => other.units[unit].recording)],
    ['partner_start_s', ofPartner((unit) => other.units[unit].start)],
    ['partner_class', ofPartner((unit) => other.state.classIds[unit])],
  ])
}

/** A panel for each class, on the other speaker's pitch axis. */
export function mappingFigure({ from, to, mapping, pairs }: LearntMapping, [own, other]: MappingSides): Figure {
  const { normalise } = other.inventory.settings
  const [nameOf, contourOf, { matching }] = [namer(own), mappedContours(mapping, to), linesThrough(pairs)]
  const line = (cents: number[]): Series => ({ kind: 'line', y: cents.map((it) => onSheet(normalise)(it)) })
  const names = { from: own.inventory.name, to: other.inventory.name }
  const title = msg('What each class of {from} becomes in {to}', names)
  return {
    ...{ title, heading: title, x: NORMALISED_TIME, y: PITCH_AXES[normalise] },
    panels: from.slice(0, MOST_PANELS).map(({ id, cents }) => ({
      title: nameOf(id),
      series: [
        { ...line(matching(cents)), width: 3, opacity: 0.3, name: CONVERSION_WORDS.meanAndRange },
        ...PLACES.map((place, at) => ({
          ...line(contourOf(id, place).cents),
          ...nthInk(at),
          name: PLACE_WORDS[place],
        })),
      ],
    })),
    notes:
      from.length > MOST_PANELS
        ? [msg('The first {shown} of {n} classes', { shown: MOST_PANELS, n: from.length })]
        : [],
  }
}
