import { z } from 'zod'
import { REFERENCE_HZ } from '../../methods/classes/prepare-contour.ts'
import { readInventory } from './queries/inventories.ts'
import { defineCall, defineJob, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { removeResult } from '../../runtime/remove-result.ts'
import { msg } from '../../output/message.ts'
import { learnAndStore, learnInput } from './learn.ts'
import { dendrogramOf, inventoryInput, openInventory, profiledClasses, rankedMembers } from './open-inventory.ts'
import { inventorySummaries, summariser } from './summaries.ts'

const GALLERY_MEMBERS = 30

export const learnClasses = defineJob({
  summary: 'Learn an inventory of contour classes',
  input: learnInput,
  writes: true,
  whenCancelled: msg('No inventory was stored or replaced.'),
  run: learnAndStore,
})

export const listInventories = defineCall({
  summary: 'List the inventories, oldest first',
  input: z.object({ project: projectField }),
  run: ({ project }, { projects }) => inventorySummaries(projects.get(project)),
})

export const getInventory = defineCall({
  summary: 'An inventory, with the contours of a fair sample of each class',
  input: inventoryInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const open = openInventory(project, input.name)
    const ranked = rankedMembers(open)
    const classes = profiledClasses(open).map((contourClass) => {
      const members = ranked.get(contourClass.id) ?? []
      const size = Math.min(GALLERY_MEMBERS, members.length)
      const sample = Array.from(
        { length: size },
        (_, index) => open.units[members[Math.floor(((index + 0.5) * members.length) / size)].unit].cents,
      )
      return { ...contourClass, sample }
    })
    const summary = summariser(project)(open.inventory)
    return { summary, referenceHz: REFERENCE_HZ, classes, dendrogram: dendrogramOf(project, open) }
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
    const wanted = (order === 'typical' ? members : members.reverse()).slice(0, limit)
    return wanted.map((member) => ({ ...member, ...open.units[member.unit] }))
  },
})

export const removeInventory = defineCall({
  summary: 'Delete an inventory',
  input: z.object({ project: projectField, name: nameField.describe('the inventory'), labeller: labellerField }),
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    return removeResult(project, 'inventories', readInventory(project, input.name), input.labeller)
  },
})
