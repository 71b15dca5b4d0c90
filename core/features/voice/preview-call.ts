import { userError } from '../../errors.ts'
import { contextUnits } from '../../methods/hsmm/contexts/context-units.ts'
import type { Contour, Timing } from '../../methods/hsmm/training.ts'
import { isMessage } from '../../output/message.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { readTrack } from '../../project/tracks.ts'
import { audioStateOf } from '../../runtime/audio-state.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording } from '../../runtime/recording-input.ts'
import { sharedAxes, type UtteranceAxes } from './figures.ts'
import { previewInput } from './inputs.ts'
import { openVoice } from './open-voice.ts'
import { speechSettings } from './speech-settings.ts'
import type { SoundPicture } from './tasks/speech.ts'
import { SPEECH_TASKS } from './tasks.ts'

/** In a longer picture a column would span several phones. */
export const LONGEST_SECONDS = 60

export interface Utterance {
  seconds: number
  phones: { start: number; end: number; name: string }[]
  /** Absent for a recording that has not been analysed. */
  contour?: Contour
  /** Absent for a recording whose audio is missing or has changed. */
  picture?: SoundPicture
}

interface SpeechPreview {
  /** The voice's. */
  name: string
  original: Utterance
  spoken: Utterance
  axes: UtteranceAxes
  timing: Timing
  wav: Uint8Array
}

export const previewSpeech = defineCall({
  summary: 'The spectrogram, F0 and phones of a recording, and of a voice’s speech from its labels',
  input: previewInput,
  needs: () => ['analysis'],
  async run(input, context): Promise<SpeechPreview> {
    const { project, recording } = openRecording(input, context)
    const { id, name, seconds, audioPath, channel } = recording
    if (seconds > LONGEST_SECONDS)
      throw userError('{recording} is too long to draw, at over {n} s. You can still save its speech.', {
        recording: name,
        n: LONGEST_SECONDS,
      })
    const labels = labelsOf(project, recording)
    const { head, model } = openVoice(project, input.name)
    const task = { model, labels, settings: speechSettings(project, input) }
    const track = readTrack(project, id)
    const isDrawn = (await audioStateOf(recording)) === 'unchanged'
    const { signal } = new AbortController()
    const [speech, picture] = await Promise.all([
      context.pool.run(SPEECH_TASKS, 'pictureSpeech', task, signal),
      isDrawn ? context.pool.run(SPEECH_TASKS, 'pictureRecording', { audioPath, channel }, signal) : undefined,
    ])
    if (isMessage(speech)) throw userError('{recording} cannot be spoken: {cause}.', { recording: name, cause: speech })
    const phonesOf = (units: Utterance['phones']): Utterance['phones'] =>
      units.map(({ start, end, name }) => ({ start, end, name }))
    const contour = track && { f0Hz: track.f0Hz, voiced: track.voiced }
    const original = { seconds, phones: phonesOf(contextUnits(labels, 'phone')), contour, picture }
    const spoken = {
      seconds: speech.picture.end,
      phones: phonesOf(speech.units),
      contour: speech.contour,
      picture: speech.picture,
    }
    const axes = sharedAxes([original, spoken])
    return { name: head.name, original, spoken, axes, timing: speech.timing, wav: speech.wav }
  },
})
