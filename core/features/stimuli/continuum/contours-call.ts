import { defineCall } from '../../../runtime/call.ts'
import { openRecording, recordingInput } from '../../../runtime/recording-input.ts'
import { readSkeleton } from '../../../project/skeletons.ts'
import { currentClassification, hasUnits, readInventories } from '../../classes/index.ts'
import { readModelSets } from '../../models/index.ts'

export const listEndContours = defineCall({
  summary: 'The stored contours and classes that a recording’s continuum can go between',
  input: recordingInput,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const inventories = readInventories(project).filter(({ id }) => hasUnits(project, id, recording.id))
    return {
      hasSkeleton: Boolean(readSkeleton(project, recording.id)),
      inventories: inventories.map(({ id, name }) => ({
        name,
        classes: currentClassification(project, id).classes.map((it) => it.name),
      })),
      modelSets: readModelSets(project).map(({ name }) => name),
    }
  },
})
