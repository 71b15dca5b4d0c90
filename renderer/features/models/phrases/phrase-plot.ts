import type { ScoredPhrase } from '../../../../core/features/models/outputs.ts'
import { COLOURS, type Point } from '../../../../core/output/figures/drawing.ts'
import type { Timing } from '../../../../core/methods/hsmm/training.ts'
import { STEP_SECONDS } from '../../../../core/methods/pitch/track.ts'
import { t } from '../../../i18n/index.ts'
import { rangeAround, type LinePlot } from '../line-plot.ts'

const LEAST_SPAN_HZ = 60
/** Between Label's light and dark colours for it, since a figure has one colour for both and for paper. */
const GENERATED_COLOUR = '#d9418f'

const INK = {
  recorded: { stroke: COLOURS[0], 'stroke-width': 3.4, 'stroke-opacity': 0.9, 'stroke-linecap': 'round' },
  generated: { stroke: GENERATED_COLOUR, 'stroke-width': 1.7, 'stroke-linecap': 'round' },
  unvoiced: { stroke: GENERATED_COLOUR, 'stroke-width': 1.2, 'stroke-dasharray': '2 2' },
}

export function phrasePlot(
  { recorded, generated, firstFrameSeconds, start, end, ...phrase }: ScoredPhrase,
  setName: string,
  timing: Timing,
): LinePlot {
  function runsOf(f0Hz: Float32Array, isDrawn: (frame: number) => unknown): Point[][] {
    const runs: Point[][] = [[]]
    f0Hz.forEach((hz, frame) => {
      if (hz > 0 && isDrawn(frame)) runs[runs.length - 1].push([firstFrameSeconds + frame * STEP_SECONDS, hz])
      else runs.push([])
    })
    // A lone frame needs two points to leave a dot.
    return runs.filter((run) => run.length > 0).map((run) => (run.length > 1 ? run : [run[0], run[0]]))
  }
  const runs = {
    recorded: runsOf(recorded.f0Hz, (frame) => recorded.voiced[frame]),
    generated: runsOf(generated.f0Hz, (frame) => generated.voiced[frame]),
    unvoiced: runsOf(generated.f0Hz, (frame) =>
      generated.voiced.subarray(Math.max(0, frame - 1), frame + 2).includes(0),
    ),
  }
  const series = (['recorded', 'generated', 'unvoiced'] as const).map((line) => ({
    name: t(`models.phrases.lines.${line}`),
    runs: runs[line],
    ink: INK[line],
  }))
  const hertz = series.flatMap((line) => line.runs.flat().map(([, hz]) => hz))
  return {
    title: t(`models.phrases.plot.${timing}`, {
      recording: phrase.recording,
      name: setName,
      cents: Math.round(phrase.rmseCents),
    }),
    x: { title: t('models.phrases.x'), range: [start, end] },
    y: { title: t('models.phrases.y'), range: rangeAround(hertz, LEAST_SPAN_HZ) },
    series,
  }
}
