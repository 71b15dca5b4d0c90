/** Whether two changes to a recording depend on one another, so that the earlier cannot be undone by itself. */
import type { Change } from './apply-changes.ts'

/** The parts of a recording that a change alters. A role counts as one, since only one tier may have it. */
export function partsOf(change: Change): string[] {
  if (change.kind === 'items') return [`tier ${change.tierId}`]
  if (change.kind === 'peaks' || change.kind === 'fit') return ['skeleton']
  if (change.kind !== 'tier') return [change.kind]
  const [before, after] = [change.before?.role, change.after?.role]
  const roles = before === after ? [] : [before, after].flatMap((role) => (role ? `role ${role}` : []))
  return [`tier ${change.tierId}`, ...roles]
}

function spanOf(change: Change): [from: number, to: number] {
  if (change.kind === 'corrections') return [change.first, change.pastLast - 1]
  return change.kind === 'items' || change.kind === 'peaks' ? [change.from, change.to] : [-Infinity, Infinity]
}

/** A tier's name, role or place says nothing of its labels, unlike its coming, going or being made anew. */
function isSetting(change: Change): boolean {
  return change.kind === 'tier' && change.before !== null && change.before.computedFrom === change.after?.computedFrom
}

export function interferes(a: Change, b: Change): boolean {
  if (!partsOf(a).some((part) => partsOf(b).includes(part))) return false
  if ((isSetting(a) && b.kind === 'items') || (isSetting(b) && a.kind === 'items')) return false
  const [first, second] = [spanOf(a), spanOf(b)]
  return first[0] <= second[1] && second[0] <= first[1]
}
