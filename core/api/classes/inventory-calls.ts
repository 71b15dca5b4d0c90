import { z } from 'zod'
import { REFERENCE_HZ } from '../../classes/prepare-contour.ts'
import { deleteInventory, rankedMembers, readInventory } from '../../store/inventories.ts'
import { defineCall, defineJob, nameField, projectField } from '../call.ts'
import { learnAndStore, learnInput } from './learn.ts'
import { inventorySummaries, summariser } from './summaries.ts'

const GALLERY_MEMBERS = 30

const inventoryInput = z.object({ project: projectField, name: nameField.describe('the inventory') })

export const learnClasses = defineJob({
  summary: 'Learn an inventory of contour classes from the syllables',
  input: learnInput,
  writes: true,
  whenCancelled: 'No inventory was stored or replaced.',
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
    const inventory = readInventory(project, input.name)
    const classes = inventory.classes.map((contourClass) => {
      const size = Math.min(GALLERY_MEMBERS, contourClass.count)
      const ranks = Array.from({ length: size }, (_, index) => Math.floor(((index + 0.5) * contourClass.count) / size))
      const sample = rankedMembers(project, inventory.id, contourClass.id, ranks).map(({ cents }) => cents)
      return { ...contourClass, sample }
    })
    return { summary: summariser(project)(inventory), history: inventory.history, referenceHz: REFERENCE_HZ, classes }
  },
})

export const getClass = defineCall({
  summary: 'Members of a class, the most typical first',
  input: inventoryInput.extend({
    classId: z.int(),
    offset: z.int().min(0).default(0),
    limit: z.int().min(1).max(1000).default(100),
  }),
  run({ name, classId, offset, limit, ...input }, { projects }) {
    const project = projects.get(input.project)
    const ranks = Array.from({ length: limit }, (_, index) => offset + index)
    return rankedMembers(project, readInventory(project, name).id, classId, ranks)
  },
})

export const removeInventory = defineCall({
  summary: 'Delete an inventory',
  input: inventoryInput,
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    deleteInventory(project, readInventory(project, input.name).name)
    return { removed: input.name }
  },
})
