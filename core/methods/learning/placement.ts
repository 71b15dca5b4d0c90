/** Where at its place a labeller puts each label: at a steady distance from one of the place's anchors. */
import type { Item } from '../annotation/tier.ts'
import { sum } from '../numerics/statistics.ts'
import { ANCHORS, type Place } from './places.ts'

/** By `keysOf`. */
export type Placements = Record<string, [anchor: number, offsetSeconds: number]>

const LEAST_CASES = 3
/** Another anchor must bring the plainest one's error down to this share. */
const GAIN = 0.85

/** A label among these at this place; failing that, the label wherever it was expected. */
function keysOf({ text }: Place, labels: string[], index: number): string[] {
  return [JSON.stringify([text, index, ...labels]), JSON.stringify([text, labels[index]])]
}

export function learnPlacements(labelled: { place: Place; items: Item[] }[]): Placements {
  const cases = labelled.flatMap(({ place, items }) => {
    const labels = items.map(({ text }) => text)
    return items.flatMap(({ start }, index) => keysOf(place, labels, index).map((key) => ({ key, place, start })))
  })
  const placements: Placements = {}
  for (const [key, own] of Map.groupBy(cases, (it) => it.key)) {
    if (own.length < LEAST_CASES) continue
    const fits = Array.from({ length: ANCHORS }, (_, anchor) => {
      const offsets = Float64Array.from(own, ({ place, start }) => start - place.anchors[anchor]).sort()
      const median = offsets[offsets.length >> 1]
      const error = sum(offsets.map((offset) => Math.abs(offset - median)))
      return { anchor, median, error: anchor === 0 ? GAIN * error : error + 1e-6 }
    })
    const { anchor, median } = fits.reduce((a, b) => (b.error < a.error ? b : a))
    placements[key] = [anchor, Math.abs(median) < 0.002 ? 0 : Number(median.toFixed(3))]
  }
  return placements
}

/** The labels as points, in their order. */
export function placed(place: Place, labels: string[], placements: Placements): Item[] {
  let reached = 0
  return labels.map((text, index) => {
    const [exact, general] = keysOf(place, labels, index)
    const [anchor, offset] = placements[exact] ?? placements[general] ?? [0, 0]
    reached = Math.max(reached, place.anchors[anchor] + offset)
    return { start: reached, end: reached, text }
  })
}
