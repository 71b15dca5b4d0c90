import { defineCall } from '../../runtime/call.ts'
import { inventoryInput, openInventory, rankedMembers } from './open-inventory.ts'

export const typicalMembers = defineCall({
  summary: 'Where the most typical member of each class can be heard',
  input: inventoryInput,
  run(input, { projects }) {
    const open = openInventory(projects.get(input.project), input.name)
    return Array.from(rankedMembers(open), ([classId, [{ unit }]]) => {
      const { recordingId, recording, start, end, label } = open.units[unit]
      return { classId, recordingId, recording, start, end, label }
    })
  },
})
