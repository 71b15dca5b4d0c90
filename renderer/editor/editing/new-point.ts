import { withChanges, type EditableTier, type ItemsChange } from '../../../core/methods/annotation/edits/change.ts'

/**
 * The index that the last point added, moved or relabelled by `changes` will have; -1 if there is none. Its time does
 * not tell, since other points may share that.
 */
export function newPointIndex(tier: EditableTier, changes: readonly ItemsChange[]): number {
  const own = changes.filter(({ tierId }) => tierId === tier.id)
  const point = own.flatMap(({ before, after }) => after.filter((item) => !before.includes(item))).at(-1)
  return point ? withChanges([tier], own)[0].items.indexOf(point) : -1
}
