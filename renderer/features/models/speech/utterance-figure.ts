import type { Utterance } from '../../../../core/features/voice/preview-call.ts'
import { spectrumDarkness } from '../../../../core/audio/spectrogram-look.ts'
import { recordingFigure, type RecordingView } from '../../../../core/output/figures/recording-figure.ts'
import { pitchScale } from '../../../../core/methods/pitch/pitch-scale.ts'
import { STEP_SECONDS } from '../../../../core/methods/pitch/track.ts'
import { VOICE_RATE } from '../../../../core/methods/hsmm/spectra/spectral-streams.ts'
import { paintSpectrogram, shadesFor } from '../../../editor/drawing/draw-spectrogram.ts'

/** Short of black, so that the contour stands out in grey print too. */
const DARKEST = '#262626'

function imageOf(picture: NonNullable<Utterance['picture']>): RecordingView['image'] {
  const canvas = document.createElement('canvas')
  paintSpectrogram(canvas, picture, shadesFor(spectrumDarkness(picture.peak), 'white', DARKEST))
  return {
    start: picture.start,
    end: picture.end,
    ceilingHz: VOICE_RATE / 2,
    pngBase64: canvas.toDataURL().split(',')[1],
  }
}

/** For paper. `seconds` and `rangeHz` are the axes, which the synthetic speech and the original share. */
export function utteranceSvg(
  title: string,
  { picture, contour, phones }: Utterance,
  seconds: number,
  [floorHz, ceilingHz]: number[],
): string {
  const line = contour && { ...contour, start: 0, stepSeconds: STEP_SECONDS }
  return recordingFigure({
    ...{ title, start: 0, end: seconds },
    image: picture && imageOf(picture),
    pitch: line && {
      scale: pitchScale({ floorHz, ceilingHz }, 'Hz'),
      contours: [{ kind: 'recorded', title, line }],
      marks: [],
    },
    tiers: [
      { name: 'phone', type: 'interval', items: phones.map(({ start, end, name }) => ({ start, end, text: name })) },
    ],
  }).svg
}
