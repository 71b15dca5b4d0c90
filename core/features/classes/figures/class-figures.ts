/** Classes as a sheet for paper, as tiles for the window, and in pairs. */
import { toHz } from '../../../methods/classes/rms-error.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import { rangeOf } from '../../../output/figures/axes.ts'
import type { Axis, Figure, Panel, Series } from '../../../output/figures/figure.ts'
import { TIME_AXES } from '../../../output/figures/mean-contours.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { LOGARITHMIC_HZ, NORMALISED_TIME } from '../../../output/figures/series.ts'
import { at, msg } from '../../../output/message.ts'
import type { InventoryDocument } from '../files/document.ts'
import { contourSentences } from '../files/methods-paragraph.ts'
import type { OpenInventory, ProfiledClass } from '../open-inventory.ts'
import { classPanel, memberSeries, type PitchOf } from './class-panel.ts'

const MOST_PANELS = 256
const MOST_MEMBERS_IN_PANEL = 80
const MOST_MEMBERS_ON_SHEET = 2000
/** The pitch axis may cut off this share of the members' points at either end, so that one octave error cannot set it. */
const CUT_SHARE = 0.005
/** Of the size of an average class. A few stray contours in a class of their own must not flatten all the tiles. */
const SMALL_SHARE = 0.1
/** A screen loses the hairlines of print. */
const TILE_MEMBER_WIDTH = 0.8

type Normalisation = InventoryDocument['settings']['normalise']

export const PITCH_AXES: Record<Normalisation, Axis> = {
  none: { ...LOGARITHMIC_HZ, leastSpan: 0.06 },
  speaker: { title: msg('F0 (cents re speaker’s mean)'), leastSpan: 100, grid: true },
  unit: { title: msg('F0 (cents re unit’s mean)'), leastSpan: 100, grid: true },
  declination: { title: msg('F0 (cents re declination line)'), leastSpan: 100, grid: true },
}

export const onSheet = (normalise: Normalisation): PitchOf => (normalise === 'none' ? toHz : Number)
/** Semitones have shorter numbers. */
const onTile = (normalise: Normalisation): PitchOf => (normalise === 'none' ? toHz : (cents) => cents / 100)
const isMember = ({ colour }: Series): boolean => colour === undefined
const membersEach = (panels: number): number =>
  Math.min(MOST_MEMBERS_IN_PANEL, Math.floor(MOST_MEMBERS_ON_SHEET / panels))

function pitchAxis(normalise: Normalisation, panels: Panel[]): Axis {
  const all = panels.flatMap(({ series }) => series)
  const points = Float32Array.from(
    all.flatMap((it) => (isMember(it) && it.kind === 'line' ? Array.from(it.y) : [])),
  ).sort()
  const cut = Math.floor(CUT_SHARE * points.length)
  const members: Series = { kind: 'line', y: [points[cut], points[points.length - 1 - cut]] }
  const axis = PITCH_AXES[normalise]
  return { ...axis, range: rangeOf(axis, [members, ...all.filter((it) => !isMember(it))], 'y') }
}

/** A panel for each class on shared axes. Of more than 256 classes, the largest. */
export function classesFigure({ name, classes, units, settings }: InventoryDocument): Figure {
  const { normalise, adaptedSpeakers } = settings
  const largest = new Set(classes.toSorted((one, other) => other.count - one.count).slice(0, MOST_PANELS))
  const members = Map.groupBy(units, ({ classId }) => classId)
  const panels = classes
    .filter((it) => largest.has(it))
    .map((it) => {
      const contours = (members.get(it.id) ?? []).map(({ cents }) => cents)
      return classPanel(it, contours, membersEach(largest.size), onSheet(normalise))
    })
  const omission = msg('The {shown} largest of {n} classes', { shown: panels.length, n: printed(classes.length) })
  const parts = contourSentences(settings)
  return {
    title: msg('The contour classes of {name}', { name }),
    x: parts.length > 0 ? TIME_AXES.normalised : NORMALISED_TIME,
    y: pitchAxis(normalise, panels),
    panels,
    notes: [
      ...parts,
      ...(panels.length < classes.length ? [omission] : []),
      ...(adaptedSpeakers
        ? [msg('F0 is at the level and range of the speech from which the classes were learnt')]
        : []),
    ],
  }
}

/** A figure for each class with its `samples`, all on one pitch axis so that their heights can be compared. */
export function classTiles(classes: ProfiledClass[], samples: Float32Array[][], normalise: Normalisation): Figure[] {
  const panels = classes.map((it, index) => classPanel(it, samples[index], Infinity, onTile(normalise)))
  const least = (SMALL_SHARE * sum(classes.map(({ count }) => count))) / classes.length
  const bands = panels
    .flatMap(({ series }, index) => (classes[index].count < least ? [] : series))
    .filter(({ kind }) => kind === 'band')
  const axis: Axis =
    normalise === 'none' ? { ...PITCH_AXES.none, title: 'Hz' } : { title: 'st', leastSpan: 2, grid: true }
  const y = { ...axis, range: rangeOf(axis, bands, 'y') }
  return classes.map(({ name }, index) => ({
    title: msg('Contours of class {name}', { name }),
    x: { range: NORMALISED_TIME.range, ticks: [] },
    y,
    panels: [{ series: panels[index].series.map((it) => (isMember(it) ? { ...it, width: TILE_MEMBER_WIDTH } : it)) }],
  }))
}

/** What a class's tile shows over the other members, while this one is chosen. */
export function chosenMember({ inventory, state }: OpenInventory, classId: number, cents: Float32Array): Series[] {
  const model = state.classes.find(({ id }) => id === classId)
  return model ? memberSeries(model, cents, onTile(inventory.settings.normalise)) : []
}

export interface MappedInventory {
  open: OpenInventory
  classes: ProfiledClass[]
}

/** Each class beside its nearest. The two inventories keep their own pitch axes, as two speakers need. */
export function classMapFigure(
  sides: MappedInventory[],
  pairs: { from: number; to: number; distance: number }[],
): Figure {
  const shown = pairs.slice(0, MOST_PANELS / 2)
  const [own, nearest] = sides.map(({ open: { inventory, units, state }, classes }, side) => {
    const { normalise } = inventory.settings
    const members = Map.groupBy(units, (_, unit) => state.classIds[unit])
    const panels = shown
      .flatMap(({ from, to }) => classes.filter(({ id }) => id === (side === 0 ? from : to)))
      .map((it) => {
        const contours = (members.get(it.id) ?? []).map(({ cents }) => cents)
        return classPanel(it, contours, membersEach(2 * shown.length), onSheet(normalise))
      })
    const y = pitchAxis(normalise, panels)
    return { name: inventory.name, unit: y.title ?? '', panels: panels.map((panel) => ({ ...panel, y })) }
  })
  const title = msg('The classes of {from}, each with the nearest of {to}', { from: own.name, to: nearest.name })
  return {
    ...{ title, heading: title, x: NORMALISED_TIME, y: { title: 'F0' } },
    ...{ columns: Math.min(4, 2 * shown.length), panelHeight: 95 },
    panels: shown.flatMap(({ distance }, pair) => [
      own.panels[pair],
      { ...nearest.panels[pair], details: [msg('nearest, at {distance}', { distance: printed(distance, 2) })] },
    ]),
    notes: [
      ...[own, nearest].map(({ name, unit }) => at(name, unit)),
      ...(shown.length < pairs.length
        ? [msg('The first {shown} of {n} pairs', { shown: shown.length, n: printed(pairs.length) })]
        : []),
    ],
  }
}
