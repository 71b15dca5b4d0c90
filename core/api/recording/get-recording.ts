import { existsSync } from 'node:fs'
import { speakerRangeOf } from '../../store/speakers.ts'
import { readTiers } from '../../store/tiers.ts'
import { defineCall } from '../call.ts'
import { editingState } from '../editing/editing-state.ts'
import { openRecording, recordingInput } from './recording-input.ts'

export const getRecording = defineCall({
  summary: 'A recording with its tiers',
  input: recordingInput,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const { id, name, corpus, speaker, audioPath, channel, sampleRate, seconds, peak } = recording
    return {
      ...{ id, name, corpus, speaker, audioPath, channel, sampleRate, seconds, peak },
      audioFound: existsSync(audioPath),
      range: speakerRangeOf(project, recording.speakerId) ?? null,
      ...editingState(project, id),
      tiers: readTiers(project, id),
    }
  },
})

export const getRecordingAsText = defineCall({
  summary: 'The same as one JSON text, which crosses threads and processes much faster than 50,000 objects do',
  input: recordingInput,
  run: async (input, context, name) => JSON.stringify(await getRecording.run(input, context, name)),
})
