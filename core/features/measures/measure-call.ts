import { measureStretch } from '../../methods/pitch/measure-stretch.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { requireAnalysis } from '../../runtime/recording-signal.ts'
import { optionalStretchInput, spanWithin } from '../../runtime/stretch-input.ts'

export const measure = defineCall({
  summary: 'Measure the mean, minimum and maximum F0 and the mean intensity of a stretch',
  input: optionalStretchInput,
  needs: () => ['f0'],
  run({ start, end = Infinity, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const span = spanWithin(recording, { start, end })
    return { ...span, ...measureStretch(requireAnalysis(project, recording).track, span.start, span.end) }
  },
})
