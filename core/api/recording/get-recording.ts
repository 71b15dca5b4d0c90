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
