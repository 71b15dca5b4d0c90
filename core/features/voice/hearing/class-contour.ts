import { userError } from '../../../errors.ts'
import { classSequence } from '../../../methods/classes/class-sequence.ts'
import { mapClasses } from '../../../methods/classes/describe/map-classes.ts'
import type { Classification } from '../../../methods/classes/edits.ts'
import type { ClassModel } from '../../../methods/classes/inventory.ts'
import { shiftedModel } from '../../../methods/classes/trajectory.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import {
  currentClassification,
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

/** Mapping reads every unit of both inventories, so the last result is kept while their classes stay the same. */
const lastMapped = new WeakMap<Project, { key: string; models: Map<number, ClassModel> }>()

/** For each class, the other inventory's nearest, moved to this one's mean pitch. Its intervals stay the other's. */
function mappedModels(project: Project, name: string, otherName: string): Map<number, ClassModel> {
  const ids = [name, otherName].map((it) => readInventory(project, it).id)
  const key = JSON.stringify(
    ids.map((id) => {
      const { classes, classIds } = currentClassification(project, id)
      return [id, classes, classIds.length]
    }),
  )
  const last = lastMapped.get(project)
  if (last?.key === key) return last.models

  const [other, own] = [otherName, name].map((it) => openInventory(project, it))
  if (other.units.length === 0)
    throw userError('The inventory "{name}" has no members to map classes to.', { name: otherName })
  const shiftCents = meanCentsOf(own) - meanCentsOf(other)
  const others = modelsById(other.state)
  const models = new Map<number, ClassModel>()
  for (const { from, to } of mapClasses(profiledClasses(own), profiledClasses(other))) {
    const model = others.get(to)
    if (model) models.set(from, shiftedModel(model, shiftCents))
  }
  lastMapped.set(project, { key, models })
  return models
}

function modelsById({ classes }: Classification): Map<number, ClassModel> {
  return new Map(classes.map((model) => [model.id, model]))
}

/** As long as `recordedHz`, but true only within `span`. */
export function classContour(
  project: Project,
  recording: Recording,
  { name, mappedTo }: Extract<ContourSource, { kind: 'classes' }>,
  recordedHz: Float32Array,
  span: { start: number; end: number },
): ReturnType<typeof classSequence> {
  const { id } = readInventory(project, name)
  const state = currentClassification(project, id)
  const models = mappedTo === undefined ? modelsById(state) : mappedModels(project, name, mappedTo)
  const all = readUnits(project, id)
  if (!all.some(({ recordingId }) => recordingId === recording.id))
    throw userError('The inventory "{name}" has no units of {recording}. Apply it to that speaker first.', {
      name,
      recording: recording.name,
    })
  const units = all.flatMap((unit, index) => {
    const isNear = unit.end > span.start - MARGIN_SECONDS && unit.start < span.end + MARGIN_SECONDS
    const model = unit.recordingId === recording.id && isNear && models.get(state.classIds[index])
    return model ? { ...unit, model } : []
  })
  return classSequence(units, recordedHz)
}
