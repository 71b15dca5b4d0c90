/** Where an undo or redo has its effect, so that the window can show it. */
import { itemKey } from '../../../methods/annotation/edits/change.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import type { Change } from '../../../project/history/apply-changes.ts'
import type { Step } from '../../../project/history/undo.ts'
import type { Project } from '../../../project/project.ts'

interface Stretch {
  start: number
  end: number
  tierId?: number
}

export type StepPlace =
  | { kind: 'recording'; id: number; stretch?: Stretch }
  | { kind: 'inventories'; name?: string }
  | { kind: 'corpus' }
  | { kind: 'result'; table: string }

/** Of a moved boundary it is the times that differ, and not the whole of the two intervals, which may be long. */
function stretchOf(change: Change): Stretch | undefined {
  if (change.kind === 'corrections') return { start: change.first * STEP_SECONDS, end: change.pastLast * STEP_SECONDS }
  if (change.kind === 'peaks') return { start: change.from, end: change.to }
  if (change.kind !== 'items') return undefined
  const { before, after, tierId } = change
  const [earlier, later] = [before, after].map((items) => new Set(items.flatMap(({ start, end }) => [start, end])))
  const keys = new Set(before.map(itemKey))
  const relabelled = after.find((item) => !keys.has(itemKey(item))) ?? before[0]
  const [moved] = [...later.difference(earlier), ...earlier.difference(later)]
  return { start: moved ?? relabelled?.start ?? change.from, end: moved ?? relabelled?.end ?? change.to, tierId }
}

export function placeOfStep(project: Project, step: Step, recordingId: number | null): StepPlace {
  if (recordingId !== null) {
    const own = step.own.get(recordingId) ?? []
    const isOfWholeTier = own.some((change) => change.kind === 'tier' && (!change.before || !change.after))
    const stretches = isOfWholeTier ? [] : own.flatMap((change) => stretchOf(change) ?? [])
    // An undo's changes come in reverse, and a person's own stand before those that followed from them.
    return { kind: 'recording', id: recordingId, stretch: stretches.at(step.direction === 'undo' ? -1 : 0) }
  }
  const change = step.projectChanges.at(0)
  if (!change) return { kind: 'corpus' }
  const nameOf = (id: number): string | undefined =>
    project.sql<string>('SELECT name FROM inventories WHERE id = ?').pluck().get(id)
  if (change.kind === 'classes') return { kind: 'inventories', name: nameOf(change.inventoryId) }
  if (change.kind !== 'removal' || change.table === 'recordings') return { kind: 'corpus' }
  return change.table === 'inventories'
    ? { kind: 'inventories', name: nameOf(change.ids[0]) }
    : { kind: 'result', table: change.table }
}
