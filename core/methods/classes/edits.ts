/** What a person can do to an inventory. Each gives a new state and leaves the old one as it was. */
import { userError } from '../../errors.ts'
import { assignUnits, rmsUnder } from './assign-units.ts'
import { divideClass, fitClass, type Fitting } from './fit-class.ts'
import type { ClassModel, Unit, UnitSet } from './inventory.ts'

export interface NamedClass extends ClassModel {
  /** From 1. It stays with its class through edits. */
  id: number
  name: string
}

export interface Classification {
  classes: NamedClass[]
  /** For every unit, its class and its distance from that class's trajectory. */
  classIds: Int32Array
  rmsCents: Float32Array
}

type SetUnit = Unit & { set: UnitSet }

/** No model is ever fitted to a validation unit, so the validation error stays one on unseen units. */
const fittable = (members: number[], units: readonly SetUnit[]): number[] =>
  members.filter((unit) => units[unit].set !== 'validation')

export function numberedClasses(
  models: readonly ClassModel[],
  assigned: { labels: Int32Array; rmsCents: Float32Array },
): Classification {
  return {
    classes: models.map((model, index) => ({ id: index + 1, name: `C${index + 1}`, ...model })),
    classIds: assigned.labels.map((label) => label + 1),
    rmsCents: assigned.rmsCents,
  }
}

export function membersOf({ classIds }: Classification, ids: readonly number[]): number[] {
  return [...classIds.keys()].filter((unit) => ids.includes(classIds[unit]))
}

function reassigned(
  state: Classification,
  classes: NamedClass[],
  units: readonly Unit[],
  moves: [unit: number, to: NamedClass][],
): Classification {
  const [classIds, rmsCents] = [state.classIds.slice(), state.rmsCents.slice()]
  for (const [unit, to] of moves) {
    classIds[unit] = to.id
    rmsCents[unit] = rmsUnder(units[unit].cents, to)
  }
  return { classes, classIds, rmsCents }
}

export function renameClass(state: Classification, target: NamedClass, name: string): Classification {
  if (state.classes.some((other) => other !== target && other.name === name))
    throw userError('Another class is named "{name}".', { name })
  return { ...state, classes: state.classes.map((it) => (it === target ? { ...it, name } : it)) }
}

/** The first keeps its id and name, and gets a model fitted to the members of all. */
export function mergeClasses(
  state: Classification,
  units: readonly SetUnit[],
  targets: NamedClass[],
  fitting: Fitting,
): Classification {
  if (new Set(targets).size < 2) throw userError('Merging takes two classes or more.')
  const members = membersOf(
    state,
    targets.map(({ id }) => id),
  )
  const contours = fittable(members, units).map((unit) => units[unit].cents)
  const merged = { ...targets[0], ...(contours.length > 0 && fitClass(contours, fitting)) }
  const classes = state.classes.flatMap((it) => (it === targets[0] ? merged : targets.includes(it) ? [] : it))
  return reassigned(
    state,
    classes,
    units,
    members.map((unit) => [unit, merged]),
  )
}

export function splitClass(
  state: Classification,
  units: readonly SetUnit[],
  target: NamedClass,
  fitting: Fitting & { seed: number },
  wantedName = `${target.name}b`,
): Classification {
  const members = membersOf(state, [target.id])
  const fitted = fittable(members, units)
  const division = divideClass(
    fitted.map((unit) => units[unit].cents),
    fitting.seed,
    fitting,
  )
  if (!division)
    throw userError('{name} cannot be split: its members are too few, or all alike.', { name: target.name })
  const id = Math.max(...state.classes.map((it) => it.id)) + 1
  let name = wantedName
  while (state.classes.some((it) => it.name === name)) name += 'b'
  const halves = [
    { ...target, ...division.models[0] },
    { id, name, ...division.models[1] },
  ]
  const classes = state.classes.flatMap((it) => (it === target ? halves : it))
  const sides = new Map(fitted.map((unit, index) => [unit, division.sides[index]]))
  const closest = assignUnits(
    members.map((unit) => units[unit]),
    division,
  ).labels
  return reassigned(
    state,
    classes,
    units,
    members.map((unit, index) => [unit, halves[sides.get(unit) ?? closest[index]]]),
  )
}

/** No model changes: one member says little about its class's shape. */
export function moveMember(
  state: Classification,
  units: readonly Unit[],
  unit: number,
  to: NamedClass,
): Classification {
  if (!units[unit])
    throw userError('There is no unit {n}; they are numbered from 0 to {last}.', { n: unit, last: units.length - 1 })
  return reassigned(state, state.classes, units, [[unit, to]])
}
