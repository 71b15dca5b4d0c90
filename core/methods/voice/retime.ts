import { firstIndexWhere } from '../annotation/find-items.ts'
import type { ModelSet } from '../hsmm/model-set.ts'
import { mapItems } from '../hsmm/tier-tones.ts'
import { leafFinder } from '../hsmm/trees/find-leaves.ts'
import type { ContextUnit, RecordingLabels } from '../hsmm/units.ts'
import { sum } from '../numerics/statistics.ts'
import { STEP_SECONDS } from '../pitch/track.ts'

/** The units at the lengths that the duration model gives them, and every tier stretched along with its unit. */
export function withPredictedDurations(
  model: ModelSet,
  labels: RecordingLabels,
  units: readonly ContextUnit[],
): { labels: RecordingLabels; units: ContextUnit[] } {
  let frames = 0
  const retimed = units.map((unit) => {
    const start = Math.round(frames) * STEP_SECONDS
    frames += sum(leafFinder(model.questions, unit.label)(model.durations).means)
    return { ...unit, start, end: Math.round(frames) * STEP_SECONDS }
  })
  const moved = (time: number): number => {
    const index = Math.min(
      units.length - 1,
      firstIndexWhere(units, ({ end }) => end > time),
    )
    const [from, to] = [units[index], retimed[index]]
    return to.start + (to.end - to.start) * Math.min(1, Math.max(0, (time - from.start) / (from.end - from.start) || 0))
  }
  const stretched = mapItems(labels, (items) =>
    items.map((item) => ({ ...item, start: moved(item.start), end: moved(item.end) })),
  )
  return { labels: { ...stretched, seconds: Math.round(frames) * STEP_SECONDS }, units: retimed }
}
