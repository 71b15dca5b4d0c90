import type { Contour } from '../../models/training.ts'
import { analyseSpectra } from '../../voice/analyse-spectra.ts'
import type { Spectra } from '../../voice/voice.ts'
import { withSignal, type AudioReference } from './pitch-tasks.ts'

function recordedSpectra(input: AudioReference & { recorded: Contour }): Promise<Spectra> {
  return withSignal(input, (signal) => analyseSpectra(signal, input.recorded))
}

export const VOICE_TASKS = { recordedSpectra }
