import { spectrumDarkness } from '../../audio/spectrogram-look.ts'
import { VOICE_RATE } from '../../methods/hsmm/spectra/spectral-streams.ts'
import { pitchScale } from '../../methods/pitch/pitch-scale.ts'
import { STEP_SECONDS } from '../../methods/pitch/track.ts'
import { rangeOf } from '../../output/figures/axes.ts'
import type { Series } from '../../output/figures/figure.ts'
import { recordingFigure } from '../../output/figures/recording-figure.ts'
import { shadedImage } from '../../output/files/shaded-image.ts'
import type { Utterance } from './preview-call.ts'

/** For speech without a voiced frame. */
const USUAL_HZ = 150

/** The synthetic speech and the original share these. */
export interface UtteranceAxes {
  seconds: number
  rangeHz: number[]
}

export function sharedAxes(utterances: Utterance[]): UtteranceAxes {
  const hertz = utterances.flatMap(({ contour }) =>
    contour ? [...contour.f0Hz].filter((_, at) => contour.voiced[at]) : [],
  )
  const voiced: Series = { kind: 'line', y: hertz.length > 0 ? hertz : [USUAL_HZ] }
  return {
    seconds: Math.max(...utterances.map(({ seconds }) => seconds)),
    rangeHz: rangeOf({ logarithmic: true, leastSpan: Math.LN2 }, [voiced], 'y'),
  }
}

export function utteranceSvg(title: string, { picture, contour, phones }: Utterance, axes: UtteranceAxes): string {
  const [floorHz, ceilingHz] = axes.rangeHz
  const line = contour && { ...contour, start: 0, stepSeconds: STEP_SECONDS }
  return recordingFigure({
    ...{ title, start: 0, end: axes.seconds },
    image: picture && { ...shadedImage(picture, spectrumDarkness(picture.peak)), ceilingHz: VOICE_RATE / 2 },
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
