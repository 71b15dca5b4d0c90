/** How the sounds of a folder stand to one another: in series, and within each at the steps of one column. */
import { compareAttributes } from '../annotation/attributes.ts'
import type { Pair } from './design.ts'

export interface ConditionTable {
  columns: string[]
  /** A row for each sound. Numbers have a decimal point. */
  values: string[][]
}

export interface SoundLayout extends ConditionTable {
  /** The column that holds each sound's step. */
  along: string
  /** Sounds that agree in these columns are one series: a curve of their own, and in AX paired only with one another. */
  within: string[]
  /** For AX on numbers: how many steps lie between the two of a pair. */
  apart: number
}

export interface SoundSeries {
  /** Such as `speaker=f1`; empty where there is only one. */
  name: string
  /** In rising order. A step may have several sounds. */
  steps: { value: string; sounds: number[] }[]
}

/** The dimensions of a saved continuum. Its other columns only describe the sounds. */
const DIMENSIONS = ['shift_ms', 'semitones', 'stretch', 'mix']
const STEP = /step|level|ステップ|段階/i
const SPEAKER = /^(speaker|talker|voice|話者)/i

export function columnOf({ columns, values }: ConditionTable, name: string): string[] {
  const column = columns.indexOf(name)
  return values.map((row) => row[column])
}

export const isNumeric = (cells: string[]): boolean => cells.every((it) => it !== '' && Number.isFinite(Number(it)))
export const hasNumericSteps = (layout: SoundLayout): boolean => isNumeric(columnOf(layout, layout.along))

/** The number of combinations of these columns' values. */
const cellsIn = ({ columns, values }: ConditionTable, names: string[]): number =>
  new Set(values.map((row) => JSON.stringify(names.map((name) => row[columns.indexOf(name)])))).size
const levelsIn = (table: ConditionTable, name: string): number => cellsIn(table, [name])
export const varyingColumns = (table: ConditionTable): string[] => table.columns.filter((it) => levelsIn(table, it) > 1)

export function likelyAlong(table: ConditionTable): string | undefined {
  const varying = varyingColumns(table)
  return (
    varying.find((name) => DIMENSIONS.includes(name)) ??
    varying.find((name) => STEP.test(name)) ??
    varying.find((name) => !SPEAKER.test(name) && levelsIn(table, name) > 2 && isNumeric(columnOf(table, name))) ??
    varying.find((name) => !SPEAKER.test(name)) ??
    varying.at(0)
  )
}

/**
 * The speaker, and each column that tells apart sounds of one step while keeping its value over several steps. So a
 * second dimension is taken, but neither a measurement nor a name for each sound.
 */
export function likelyWithin(table: ConditionTable, along: string): string[] {
  const cellsOf = (names: string[]): number => cellsIn(table, names)
  const within: string[] = []
  for (const name of varyingColumns(table).filter((it) => it !== along)) {
    const isCrossed = cellsOf([...within, name, along]) >= 2 * cellsOf([...within, name])
    const separates = cellsOf([...within, name, along]) > cellsOf([...within, along])
    if (isCrossed && (separates || (SPEAKER.test(name) && cellsOf([...within, name]) > cellsOf(within))))
      within.push(name)
  }
  return within
}

/** Those that can give curves of their own. A column that follows the step would only cut one curve into pieces. */
export function curveColumns(layout: SoundLayout): string[] {
  const { along, within } = layout
  return varyingColumns(layout).filter((name) => {
    const cells = cellsIn(layout, [name, along])
    return within.includes(name) || (cells > levelsIn(layout, along) && cells > levelsIn(layout, name))
  })
}

export function seriesIn(layout: SoundLayout, within = layout.within): SoundSeries[] {
  const [steps, ...keys] = [layout.along, ...within].map((name) => columnOf(layout, name))
  const byKeys = (one: number, other: number): number =>
    [...keys, steps].reduce((order, cells) => order || compareAttributes(cells[one], cells[other]), 0)
  const nameOf = (sound: number): string => within.map((name, at) => `${name}=${keys[at][sound]}`).join(', ')
  return [...Map.groupBy([...steps.keys()].sort(byKeys), nameOf)].map(([name, members]) => ({
    name,
    steps: [...Map.groupBy(members, (sound) => steps[sound])].map(([value, sounds]) => ({ value, sounds })),
  }))
}

/** Two steps of one series that are set against each other. */
export interface StepPair {
  series: string
  values: [string, string]
  contrasts: Pair[]
}

/** Steps that are words have no neighbours, and so each meets every other. */
export function stepPairsIn(layout: SoundLayout): StepPair[] {
  const isOrdered = hasNumericSteps(layout)
  return seriesIn(layout).flatMap(({ name, steps }) =>
    steps.flatMap((low, at) =>
      (isOrdered ? steps.slice(at + layout.apart, at + layout.apart + 1) : steps.slice(at + 1)).map(
        (high): StepPair => ({
          series: name,
          values: [low.value, high.value],
          contrasts: low.sounds.flatMap((first) => high.sounds.map((second): Pair => [first, second])),
        }),
      ),
    ),
  )
}

export const contrastsIn = (layout: SoundLayout): Pair[] => stepPairsIn(layout).flatMap(({ contrasts }) => contrasts)
