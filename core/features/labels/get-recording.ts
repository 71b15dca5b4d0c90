import { existsSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { hasStaleF0, recordingState } from '../../project/analysis-state.ts'
import { readTurns } from '../../project/dialogues/side-turns.ts'
import { sidesOf } from '../../project/dialogues/sides.ts'
import { editingState } from '../../project/history/editing-state.ts'
import { rangeOfRecording } from '../../project/speakers.ts'
import { tierIdentitiesOf } from '../../project/tier-identities.ts'
import { readTiers } from '../../project/tiers.ts'
import { audioStateOf } from '../../runtime/audio-state.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording, recordingInput } from '../../runtime/recording-input.ts'

/** A long file that must be read through does not hold up its labels; a change in it shows when its sound is needed. */
const AUDIO_WAIT_MS = 100

export const getRecording = defineCall({
  summary: 'A recording with its tiers',
  input: recordingInput,
  needs: () => ['f0'],
  async run(input, context) {
    const { project, recording } = openRecording(input, context)
    const audio = await Promise.race([audioStateOf(recording), setTimeout(AUDIO_WAIT_MS, undefined, { ref: false })])
    const { id, uid, name, corpus, speaker, dialogue, audioPath, channel, sampleRate, seconds, peak } = recording
    return {
      ...{ id, uid, name, corpus, speaker, dialogue, audioPath, channel, sampleRate, seconds, peak },
      audioFound: existsSync(audioPath),
      audioChanged: audio === 'changed',
      /** It could not be tracked again. */
      hasStaleF0: hasStaleF0(recordingState(project, recording)),
      range: rangeOfRecording(project, recording) ?? null,
      ...editingState(project, id),
      tiers: readTiers(project, id),
      tierUids: Object.fromEntries([...tierIdentitiesOf(project, id)].map(([tierId, it]) => [tierId, it.uid])),
    }
  },
})

export const getRecordingAsText = defineCall({
  summary: 'The same as one JSON text, which crosses threads and processes much faster than 50,000 objects do',
  input: recordingInput,
  needs: () => ['f0'],
  run: async (input, context, name) => JSON.stringify(await getRecording.run(input, context, name)),
})

export const getTurns = defineCall({
  summary: 'Where the other speakers of a dialogue talk',
  input: recordingInput,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const others = sidesOf(project, recording).filter(({ id }) => id !== recording.id)
    return {
      others: others.map((side) => ({
        id: side.id,
        speaker: side.speaker,
        turns: readTurns(project, side)?.own ?? [],
      })),
      overlap: readTurns(project, recording)?.overlap ?? [],
    }
  },
})
