import { z } from 'zod'
import { userError } from '../../errors.ts'
import { profileOf, toneRangeOf, type ClassProfile } from '../../methods/classes/describe/class-profile.ts'
import type { Classification, NamedClass } from '../../methods/classes/edits.ts'
import type { ClassModel, TrainingStep, Unit, UnitSet } from '../../methods/classes/inventory.ts'
import { distancesFromMean } from '../../methods/classes/typicality.ts'
import { validatorFor } from '../../methods/classes/validation.ts'
import { mean } from '../../methods/numerics/statistics.ts'
import type { Project } from '../../project/project.ts'
import { nameField, projectField } from '../../runtime/call.ts'
import type { InventoryDocument } from './files/document.ts'
import { readInventory } from './inventory-kind.ts'
import { readLeaves, readUnits, type Inventory, type StoredUnit } from './queries/inventories.ts'
import { currentClassification } from './queries/inventory-states.ts'

export const inventoryInput = z.object({
  project: projectField,
  name: nameField.optional().describe('the inventory (default: the newest)'),
})

export interface OpenInventory {
  inventory: Inventory
  units: StoredUnit[]
  state: Classification
}

export interface ProfiledClass extends NamedClass {
  count: number
  profile: ClassProfile
}

export function openInventory(project: Project, name: string | undefined): OpenInventory {
  const inventory = readInventory(project, name)
  return { inventory, units: readUnits(project, inventory.id), state: currentClassification(project, inventory.id) }
}

export function classCalled({ classes }: Classification, reference: number | string): NamedClass {
  const found =
    classes.find(({ name }) => name === reference) ?? classes.find(({ id }) => String(id) === String(reference))
  if (!found)
    throw userError('There is no class "{name}". The classes are: {names}.', {
      name: reference,
      names: classes.map(({ name }) => name),
    })
  return found
}

/** Each class's units with their distance from its mean contour: the nearest first, but the doubtful last. */
export function rankedMembers({ units, state }: OpenInventory): Map<number, { unit: number; distanceCents: number }[]> {
  const doubt = ({ unit }: { unit: number }): number => Number(units[unit].doubtful)
  const classes = [...Map.groupBy(units.keys(), (unit) => state.classIds[unit])].map(([classId, members]) => {
    const distances = distancesFromMean(members.map((unit) => units[unit].cents))
    const ranked = members.map((unit, index) => ({ unit, distanceCents: distances[index] }))
    return [classId, ranked.sort((a, b) => doubt(a) - doubt(b) || a.distanceCents - b.distanceCents)] as const
  })
  return new Map(classes)
}

/** How far each unit's own mean, which normalising by unit took out, lies above its speaker's. */
function heightsOf(units: StoredUnit[]): number[] {
  const speakers = [...Map.groupBy(units, ({ speaker }) => speaker)]
  const means = new Map(speakers.map(([speaker, own]) => [speaker, mean(own.map(({ offsetCents }) => offsetCents))]))
  return units.map(({ speaker, offsetCents, scale = 1 }) => (offsetCents - (means.get(speaker) ?? 0)) / scale)
}

export function profiledClasses({ inventory, units, state }: OpenInventory): ProfiledClass[] {
  const heights = inventory.settings.normalise === 'unit' ? heightsOf(units) : undefined
  const toneRange = toneRangeOf(
    units.map(({ cents }, unit) => (heights ? cents.map((it) => it + heights[unit]) : cents)),
  )
  const all = units.map(({ cents, start, end }, unit) => ({
    cents,
    seconds: end - start,
    heightCents: heights?.[unit],
  }))
  const membersOf = Map.groupBy(all, (_, unit) => state.classIds[unit])
  return state.classes.map((it) => {
    const members = membersOf.get(it.id) ?? []
    return { ...it, count: members.length, profile: profileOf(members, toneRange) }
  })
}

/** On the validation units or, for classes that were learnt elsewhere, on all. */
export function errorOf(models: ClassModel[], units: (Unit & { set: UnitSet })[]): TrainingStep {
  const heldOut = units.filter(({ set }) => set === 'validation')
  return { ...validatorFor(heldOut.length > 0 ? heldOut : units)(models), silhouette: null }
}

/** The tree, with the class that now holds most of each leaf. */
export function dendrogramOf(project: Project, { inventory, state }: OpenInventory): InventoryDocument['dendrogram'] {
  const leaves = readLeaves(project, inventory.id)
  if (!inventory.dendrogram || !leaves) return undefined
  const idsOfLeaf = Map.groupBy(state.classIds, (_, unit) => leaves[unit])
  const merges = inventory.dendrogram
  const classOfNode = Array.from({ length: merges.length + 1 }, (_, leaf) => {
    const groups = [...Map.groupBy(idsOfLeaf.get(leaf) ?? [], (id) => id).values()]
    return groups.sort((a, b) => b.length - a.length).at(0)?.[0]
  })
  // A leaf whose units were removed with their recordings goes with the nearest branch that has some.
  for (const { left, right } of merges) classOfNode.push(classOfNode[left] ?? classOfNode[right])
  for (const [index, { left, right }] of [...merges.entries()].reverse())
    for (const child of [left, right]) classOfNode[child] ??= classOfNode[merges.length + 1 + index]
  return { merges, classOfLeaf: classOfNode.slice(0, merges.length + 1).map((id) => id ?? state.classes[0].id) }
}
