import { existsSync } from 'node:fs'
import { z } from 'zod'
import { getRecording as storedRecording } from '../../store/recordings.ts'
import { listSpeakers } from '../../store/speakers.ts'
import { readTiers } from '../../store/tiers.ts'
import { trackIdOf } from '../../store/tracks.ts'
import { defineCall, projectField } from '../call.ts'

export const recordingInput = z.object({ project: projectField, recording: z.int().describe('the recording’s id') })

export const getRecording = defineCall({
  summary: 'A recording with its tiers',
  input: recordingInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const recording = storedRecording(project, input.recording)
    const { id, name, corpus, speaker, audioPath, channel, sampleRate, seconds, peak } = recording
    return {
      ...{ id, name, corpus, speaker, audioPath, channel, sampleRate, seconds, peak },
      audioFound: existsSync(audioPath),
      trackId: trackIdOf(project, id) ?? null,
      range: listSpeakers(project).find((row) => row.id === recording.speakerId)?.range ?? null,
      tiers: readTiers(project, id),
    }
  },
})
