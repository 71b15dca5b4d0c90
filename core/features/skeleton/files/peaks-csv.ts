import { attributeKeys, attributeOf, type Attributes } from '../../../methods/annotation/attributes.ts'
import { intervalIndexAt } from '../../../methods/annotation/find-items.ts'
import { isPauseLabel } from '../../../methods/annotation/syllables/pauses.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { Skeleton } from '../../../methods/skeleton/skeleton.ts'
import { predictedMountain } from '../../../methods/skeleton/valleys.ts'
import { writeCsv } from '../../../formats/csv.ts'

export type PeakRow = (string | number)[]

const SIDES = ['rise', 'fall'] as const
const slopeColumns = (prefix: string): string[] =>
  SIDES.flatMap((side) => [`${prefix}${side}_response_s`, `${prefix}${side}_amplitude`])

const COLUMNS = [
  ...['recording', 'speaker', 'peak', 'time_s', 'f0_hz', 'rondo'],
  ...SIDES.flatMap((side) => [`${side}_time_s`, `${side}_f0_hz`]),
  ...slopeColumns(''),
  ...slopeColumns('fitted_'),
  'checked',
  ...['syllable', 'word'].flatMap((unit) => [unit, `${unit}_start_s`, `${unit}_end_s`]),
]

/** A cell that `writeCsv` leaves empty. */
const NONE = NaN
const decimals = (value: number, count: number): number => Number(value.toFixed(count))

function unitCells(items: readonly Item[], time: number): PeakRow {
  const item = items.at(intervalIndexAt(items, time))
  if (!item || time < item.start || time > item.end || isPauseLabel(item.text)) return ['', NONE, NONE]
  return [item.text, decimals(item.start, 4), decimals(item.end, 4)]
}

export function peakRows(
  { name, speaker, attributes }: { name: string; speaker: string; attributes: Attributes },
  { peaks, register }: Skeleton,
  units: { syllables: readonly Item[]; words: readonly Item[] },
  attributeNames: string[],
): PeakRow[] {
  return peaks.map((peak, index) => {
    const predicted = predictedMountain(peak, register)
    const slopes = [predicted, peak.fitted].flatMap((source) => SIDES.map((side) => source?.[side]))
    return [
      ...[name, speaker, index + 1, decimals(peak.time, 4), decimals(peak.hz, 2), decimals(predicted.peak, 4)],
      ...SIDES.flatMap((side) => [decimals(peak[side].time, 4), decimals(peak[side].hz, 2)]),
      ...slopes.flatMap((slope) => [slope?.seconds, slope?.amplitude].map((value) => decimals(value ?? NONE, 4))),
      peak.checked ? 1 : 0,
      ...[units.syllables, units.words].flatMap((items) => unitCells(items, peak.time)),
      ...attributeNames.map((it) => attributeOf(attributes, it)),
    ]
  })
}

export function peaksCsv(rows: PeakRow[], attributeNames: string[]): string {
  return writeCsv([...COLUMNS, ...attributeKeys(attributeNames, COLUMNS)], rows)
}
