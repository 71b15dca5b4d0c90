/**
 * Mora-normalised position: every mora of a phrase has length 1, so that 1.8 is late in the second. A pause inside the
 * phrase has no length, and beyond its edges the scale goes on at the phrase's mean pace.
 */
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Span } from '../annotation/xjtobi/spans.ts'
import { mean } from '../numerics/statistics.ts'

/** Keeps the scale finite where labels give moras no length. */
const SHORTEST_PACE_SECONDS = 0.02

function paceSeconds(moras: readonly Span[]): number {
  return Math.max(SHORTEST_PACE_SECONDS, mean(moras.map(({ start, end }) => end - start)))
}

/** The number of a phrase's moras that lie before a time, with a fraction for the one that holds it. */
export function moraPosition(moras: readonly Span[], time: number): number {
  const index = firstIndexWhere(moras, ({ end }) => end > time)
  if (index === moras.length) return index
  const { start, end } = moras[index]
  return index + (time > start ? (time - start) / (end - start) : 0)
}

export function positionAt(moras: readonly Span[], time: number): number {
  const beyondSeconds = Math.min(0, time - moras[0].start) + Math.max(0, time - moras[moras.length - 1].end)
  return moraPosition(moras, time) + beyondSeconds / paceSeconds(moras)
}

export function timeAt(moras: readonly Span[], position: number): number {
  if (position <= 0) return moras[0].start + position * paceSeconds(moras)
  if (position > moras.length) return moras[moras.length - 1].end + (position - moras.length) * paceSeconds(moras)
  const index = Math.ceil(position) - 1
  return moras[index].start + (position - index) * (moras[index].end - moras[index].start)
}
