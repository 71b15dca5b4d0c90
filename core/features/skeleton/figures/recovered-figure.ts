/** For each label of a tier, the mean of the contours that the skeletons recover, beside that of the measured ones. */
import { compareAttributes } from '../../../methods/annotation/attributes.ts'
import { onScale, semitoneSums, usualScale, voiceLevelOf } from '../../../methods/measures/f0-scales.ts'
import { basisOf, meanCurve } from '../../../methods/measures/group-means.ts'
import { xValuesOf, type Figure, type Ink, type Panel } from '../../../output/figures/figure.ts'
import { bandNote, f0Axis, meanContourSeries, TIME_AXES } from '../../../output/figures/mean-contours.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { msg, type Text } from '../../../output/message.ts'
import { AROUND_POINT_MS, type RecoveredTrace } from '../recovered-traces.ts'

const MOST_PANELS = 16
const SOURCES: { source: 'measured' | 'recovered'; name: Text; ink: Ink }[] = [
  { source: 'measured', name: msg('Measured'), ink: { colour: 'blue', dash: [5, 3] } },
  { source: 'recovered', name: msg('Recovered from the skeleton'), ink: { colour: 'orange' } },
]

/** There must be a trace. */
export function recoveredFigure(all: RecoveredTrace[]): Figure {
  const [{ isOfPoint, measured }] = all
  const traces = all.filter((trace) => trace.isOfPoint === isOfPoint)
  const voices = [...Map.groupBy(traces, ({ speaker }) => speaker)]
  const levels = new Map(
    voices.map(([voice, own]) => [voice, voiceLevelOf(own.map((it) => semitoneSums(it.measured)))]),
  )
  const scale = usualScale(voices.length)
  const groups = [...Map.groupBy(traces, ({ label }) => label)]
  const drawn = groups
    .toSorted(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_PANELS)
    .sort(([a], [b]) => compareAttributes(a, b))
  const basis = basisOf(drawn.map(([, own]) => own))
  const x = isOfPoint ? AROUND_POINT_MS : Array.from(xValuesOf({}, measured.length))
  const means = drawn.map(([, own]) =>
    SOURCES.map(({ source, name, ink }) => {
      const scaled = own.map(({ speaker, [source]: hertz }) => {
        const level = levels.get(speaker) ?? { mean: NaN, sd: NaN }
        return { speaker, values: hertz.map((hz) => onScale(scale, hz, level)) }
      })
      return { name, ink, estimates: meanCurve(scaled, { basis }) }
    }),
  )
  const panels = drawn.map(([label, own], at): Panel => ({
    title: label || msg('(no label)'),
    aside: `n = ${printed(own.length)}`,
    series: meanContourSeries(x, means[at]),
  }))
  const estimates = means.flat().flatMap((mean) => mean.estimates)
  const omission = msg('The {shown} largest of {n} groups.', { shown: MOST_PANELS, n: printed(groups.length) })
  return {
    title: msg('Mean recovered contours'),
    x: isOfPoint ? TIME_AXES.aroundPoint : TIME_AXES.normalised,
    y: f0Axis(scale, panels),
    panels,
    panelHeight: 130,
    notes: [bandNote(basis, estimates), ...(groups.length > MOST_PANELS ? [omission] : [])],
  }
}
