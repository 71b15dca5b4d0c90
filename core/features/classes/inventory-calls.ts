import { z } from 'zod'
import { msg } from '../../output/message.ts'
import { defineCall, defineJob, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { removeResult } from '../../runtime/remove-result.ts'
import { chosenMember, classTiles } from './figures/class-figures.ts'
import { sampleOf } from './figures/class-panel.ts'
import { dendrogramFigure } from './figures/dendrogram-figure.ts'
import { INVENTORY } from './inventory-kind.ts'
import { learnInput } from './learn-input.ts'
import { learnAndStore } from './learn.ts'
import { dendrogramOf, inventoryInput, openInventory, profiledClasses, rankedMembers } from './open-inventory.ts'
import { inventorySummaries, summariser } from './summaries.ts'

const GALLERY_MEMBERS = 30

export const learnClasses = defineJob({
  summary: 'Learn an inventory of contour classes',
  input: learnInput,
  writes: true,
  whenCancelled: msg('No inventory was stored or replaced.'),
  needs: () => ['analysis'],
  run: learnAndStore,
})

export const listInventories = defineCall({
  summary: 'List the inventories, oldest first',
  input: z.object({ project: projectField }),
  run: ({ project }, { projects }) => inventorySummaries(projects.get(project)),
})

export const getInventory = defineCall({
  summary: 'An inventory, with a figure of a fair sample of each class',
  input: inventoryInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const open = openInventory(project, input.name)
    const ranked = rankedMembers(open)
    const profiled = profiledClasses(open)
    const samples = profiled.map(({ id }) =>
      sampleOf(ranked.get(id) ?? [], GALLERY_MEMBERS).map(({ unit }) => open.units[unit].cents),
    )
    const tiles = classTiles(profiled, samples, open.inventory.settings.normalise)
    const classes = profiled.map((contourClass, index) => ({ ...contourClass, figure: tiles[index] }))
    const tree = dendrogramOf(project, open)
    return {
      summary: summariser(project)(open.inventory),
      classes,
      dendrogram: tree && dendrogramFigure(tree, classes),
    }
  },
})

export const getMembers = defineCall({
  summary: 'Members of a class, the most typical or the outliers first',
  input: inventoryInput.extend({
    classId: z.int(),
    order: z.enum(['typical', 'outliers']).default('typical'),
    limit: z.int().min(1).default(100),
  }),
  run({ classId, order, limit, ...input }, { projects }) {
    const open = openInventory(projects.get(input.project), input.name)
    const members = rankedMembers(open).get(classId) ?? []
    const wanted = (order === 'typical' ? members : members.sort((a, b) => b.distanceCents - a.distanceCents)).slice(
      0,
      limit,
    )
    return wanted.map((member) => {
      const unit = open.units[member.unit]
      return {
        ...member,
        ...unit,
        rmsCents: open.state.rmsCents[member.unit],
        series: chosenMember(open, classId, unit.cents),
      }
    })
  },
})

export const removeInventory = defineCall({
  summary: 'Delete an inventory',
  input: z.object({ project: projectField, name: nameField.describe('the inventory'), labeller: labellerField }),
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return removeResult(project, INVENTORY, input)
  },
})
