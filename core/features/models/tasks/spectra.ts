import type { Spectra } from '../../../methods/hsmm/spectra/spectral-streams.ts'
import type { Contour } from '../../../methods/hsmm/training.ts'
import { analyseSpectra } from '../../../methods/voice/analyse-spectra.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'

export function recordedSpectra(input: AudioReference & { recorded: Contour }): Promise<Spectra> {
  return withSignal(input, (signal) => analyseSpectra(signal, input.recorded))
}
