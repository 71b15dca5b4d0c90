import { userError } from '../../../errors.ts'
import { classSequence } from '../../../methods/classes/class-sequence.ts'
import { mapClasses } from '../../../methods/classes/describe/map-classes.ts'
import type { Classification } from '../../../methods/classes/edits.ts'
import type { ClassModel } from '../../../methods/classes/inventory.ts'
import { mappedContours } from '../../../methods/classes/mapping/learn-mapping.ts'
import { shiftedModel } from '../../../methods/classes/trajectory.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import {
  currentClassification,
  learntMapping,
  openInventory,
  profiledClasses,
  readInventory,
  readUnits,
  type OpenInventory,
} from '../../classes/index.ts'
import type { ContourSource } from './source-schema.ts'

/** Units this near a span bear on its edges. */
const MARGIN_SECONDS = 1

function meanCentsOf({ units }: OpenInventory): number {
  return sum(units.map(({ cents }) => sum(cents))) / sum(units.map(({ cents }) => cents.length))
}

/** The model of each unit of an inventory. */
type ModelOf = (classId: number, unit: number) => ClassModel | undefined

function nearestModels(own: OpenInventory, other: OpenInventory): ModelOf {
  const others = modelsById(other.state)
  const nearest = new Map(
    mapClasses(profiledClasses(own), profiledClasses(other)).map(({ from, to }) => [from, others.get(to)]),
  )
  return (classId) => nearest.get(classId)
}

/** What is heard is what the mapping is scored on: the mean contour of the class that a unit becomes. */
function learntModels(own: OpenInventory, other: OpenInventory): ModelOf {
  const { mapping, to, places } = learntMapping(own, other)
  const [contourOf, others] = [mappedContours(mapping, to), modelsById(other.state)]
  return (classId, unit) => {
    const { id, cents } = contourOf(classId, places[unit])
    const model = others.get(id)
    return model && { ...model, knotsCents: undefined, shapeCents: cents }
  }
}

/** Mapping reads every unit of both inventories, so the last result is kept while their classes stay the same. */
const lastMapped = new WeakMap<Project, { key: string; modelOf: ModelOf }>()

/** The other inventory's classes, moved to this one's mean pitch. Their intervals stay the other's. */
function mappedModels(project: Project, name: string, otherName: string, learnt: boolean): ModelOf {
  const sides = [name, otherName].map((it) => {
    const { id } = readInventory(project, it)
    const { classes, classIds } = currentClassification(project, id)
    return [id, classes, classIds.join()]
  })
  const key = JSON.stringify([learnt, sides])
  const last = lastMapped.get(project)
  if (last?.key === key) return last.modelOf

  const [other, own] = [otherName, name].map((it) => openInventory(project, it))
  if (other.units.length === 0)
    throw userError('The inventory "{name}" has no members to map classes to.', { name: otherName })
  const shiftCents = meanCentsOf(own) - meanCentsOf(other)
  const unshifted = (learnt ? learntModels : nearestModels)(own, other)
  const modelOf: ModelOf = (classId, unit) => {
    const model = unshifted(classId, unit)
    return model && shiftedModel(model, shiftCents)
  }
  lastMapped.set(project, { key, modelOf })
  return modelOf
}

function modelsById({ classes }: Classification): Map<number, ClassModel> {
  return new Map(classes.map((model) => [model.id, model]))
}

/** As long as `recordedHz`, but true only within `span`. */
export function classContour(
  project: Project,
  recording: Recording,
  { name, mappedTo, learnt = false }: Extract<ContourSource, { kind: 'classes' }>,
  recordedHz: Float32Array,
  span: { start: number; end: number },
): ReturnType<typeof classSequence> {
  const { id } = readInventory(project, name)
  const state = currentClassification(project, id)
  const models = modelsById(state)
  const modelOf: ModelOf =
    mappedTo === undefined ? (classId) => models.get(classId) : mappedModels(project, name, mappedTo, learnt)
  const all = readUnits(project, id)
  if (!all.some(({ recordingId }) => recordingId === recording.id))
    throw userError('The inventory "{name}" has no units of {recording}. Apply it to that speaker first.', {
      name,
      recording: recording.name,
    })
  const units = all.flatMap((unit, index) => {
    const isNear = unit.end > span.start - MARGIN_SECONDS && unit.start < span.end + MARGIN_SECONDS
    const model = unit.recordingId === recording.id && isNear && modelOf(state.classIds[index], index)
    return model ? { ...unit, model } : []
  })
  return classSequence(units, recordedHz)
}
