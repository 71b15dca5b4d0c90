import { z } from 'zod'
import { usageError, userError } from '../../errors.ts'
import { assignUnits } from '../../methods/classes/assign-units.ts'
import {
  mergeClasses,
  moveMember,
  numberedClasses,
  renameClass,
  splitClass,
  type Classification,
} from '../../methods/classes/edits.ts'
import { log, retitleEdit } from '../../project/history/history.ts'
import { nextStep } from '../../project/history/undo.ts'
import type { Project } from '../../project/project.ts'
import { defineCall, nameField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { stepOrAbandon } from '../labels/index.ts'
import { msg, type Message } from '../../output/message.ts'
import { classCalled, errorOf, inventoryInput, openInventory, type OpenInventory } from './open-inventory.ts'
import { readLeaves, readStep } from './queries/inventories.ts'
import { currentPosition, moveState, pushState, stateHeads, type InventoryState } from './queries/inventory-states.ts'
import { summariser } from './summaries.ts'

const editInput = inventoryInput.extend({
  operation: z.enum(['rename', 'merge', 'split', 'move', 'step', 'undo', 'redo']).describe('what to do'),
  targets: z
    .array(z.union([z.int(), z.string()]))
    .default([])
    .describe('classes, by name or id'),
  to: nameField.optional().describe('for rename: the new name; for split: that of the new class'),
  unit: z.int().min(0).optional().describe('for move: the unit, as its line in contours.jsonl counted from 0'),
  classes: z.int().min(1).optional().describe('for step: go to the run’s step with this many classes'),
  labeller: labellerField,
})
type EditInput = z.output<typeof editInput>

function given<Value>(value: Value | undefined, what: Message): Value {
  if (value === undefined) throw usageError('This needs {what}.', { what })
  return value
}

function edited(
  { inventory, units, state }: OpenInventory,
  input: EditInput,
): [description: Message, state: Classification] {
  const targets = input.targets.map((target) => classCalled(state, target))
  const first = given(targets.at(0), msg('a class'))
  if (input.operation === 'merge')
    return [
      msg('Merge {names}', { names: targets.map(({ name }) => name) }),
      mergeClasses(state, units, targets, inventory.settings),
    ]
  if (input.operation === 'split')
    return [msg('Split {name}', { name: first.name }), splitClass(state, units, first, inventory.settings, input.to)]
  if (input.operation === 'rename') {
    const other = given(input.to, msg('a new name (--to)'))
    return [msg('Rename {name} to {other}', { name: first.name, other }), renameClass(state, first, other)]
  }
  const unit = given(input.unit, msg('a unit (--unit)'))
  const moved = moveMember(state, units, unit, first)
  return [
    msg('Move {label} of {recording} to {name}', {
      label: units[unit].label,
      recording: units[unit].recording,
      name: first.name,
    }),
    moved,
  ]
}

function commitState(project: Project, inventoryId: number, state: InventoryState, labeller: string): void {
  const before = currentPosition(project, inventoryId)
  pushState(project, inventoryId, state)
  const by = { labeller, description: state.description, kind: 'edit', origin: 'person' } as const
  log(project, `inventory ${inventoryId}`, by, [{ kind: 'classes', inventoryId, before, after: before + 1 }])
}

function goToStep(
  project: Project,
  { inventory: { id, history }, units }: OpenInventory,
  classes: number,
  labeller: string,
): void {
  const [step, error] = [readStep(project, id, classes), history.find((it) => it.classes === classes)]
  if (!step || !error)
    throw userError('The run has no step with {n} classes, only with {counts}.', {
      n: classes,
      counts: history.map((it) => it.classes),
    })
  const { done, undone } = stateHeads(project, id)
  const classification = numberedClasses(step.models, assignUnits(units, step, readLeaves(project, id)))
  const state = {
    description: msg('Go to {count} classes', { count: classes }),
    edited: false,
    error,
    ...classification,
  }
  const last = nextStep(project, 'undo')
  if (last?.subject !== `inventory ${id}` || done[done.length - 1].edited || undone.length > 0)
    return commitState(project, id, state, labeller)
  // A slider's stops on the way are not worth an undo each.
  moveState(project, id, -1)
  pushState(project, id, state)
  retitleEdit(project, last.id, state.description)
}

function apply(project: Project, open: OpenInventory, input: EditInput): void {
  const { id } = open.inventory
  if (input.operation === 'step' && open.inventory.origin)
    throw userError('These classes were learnt elsewhere, so there are no steps.')
  if (input.operation === 'step')
    return goToStep(project, open, given(input.classes, msg('a number of classes (--classes)')), input.labeller)
  if (input.operation === 'undo' || input.operation === 'redo') {
    const edit = nextStep(project, input.operation, `inventory ${id}`)
    return void stepOrAbandon(project, input.operation, edit ? [edit] : [], input.labeller)
  }
  const [description, state] = edited(open, input)
  commitState(
    project,
    id,
    { description, edited: true, error: errorOf(state.classes, open.units), ...state },
    input.labeller,
  )
}

export const editClasses = defineCall({
  summary: 'Rename, merge or split classes, move a member, or go to another step of the run; all can be undone',
  input: editInput,
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return project.transaction(() => {
      const open = openInventory(project, input.name)
      apply(project, open, input)
      return summariser(project)(open.inventory)
    })
  },
})
