import { voiceAt, type VoiceSpan } from '../speakers/voice-spans.ts'
import { STEP_SECONDS } from '../pitch/track.ts'
import type { Contour } from './training.ts'

/** Sets `voiceShift` in the contours of one speaker who holds two voices, by the means of these very contours. */
export function markVoiceShifts(speech: { recorded: Contour; voices: VoiceSpan[] }[]): void {
  const voiceOfFrames = speech.map(({ recorded, voices }) =>
    recorded.voiced.map((_, frame) => voiceAt(voices, frame * STEP_SECONDS) ?? 0),
  )
  const [totals, frames] = [new Float64Array(2), new Float64Array(2)]
  speech.forEach(({ recorded: { f0Hz, voiced } }, index) =>
    voiceOfFrames[index].forEach((voice, frame) => {
      totals[voice] += voiced[frame] * Math.log(f0Hz[frame])
      frames[voice] += voiced[frame]
    }),
  )
  if (frames.includes(0)) return
  const shifts = totals.map((total, voice) => total / frames[voice] - (totals[0] + totals[1]) / (frames[0] + frames[1]))
  speech.forEach(({ recorded }, index) => {
    recorded.voiceShift = Float32Array.from(voiceOfFrames[index], (voice) => shifts[voice])
  })
}

/** The contour moved out of the speaker's register into that of each frame's voice or, with -1, back. */
export function shiftedByVoice<Moved extends Contour>(contour: Moved, { voiceShift }: Contour, sign = 1): Moved {
  if (!voiceShift) return contour
  return { ...contour, f0Hz: contour.f0Hz.map((hz, frame) => hz * Math.exp(sign * (voiceShift[frame] ?? 0))) }
}
