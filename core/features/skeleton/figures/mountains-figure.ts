/** The mountain that each group's mean parameters describe, from valley to valley, on shared axes. */
import type { ParameterGroup } from '../../../methods/skeleton/describe/parameter-table.ts'
import { covered } from '../../../methods/skeleton/mountains.ts'
import { hertzOfRondo } from '../../../methods/skeleton/rondo.ts'
import type { Register } from '../../../methods/skeleton/skeleton.ts'
import { rangeOf } from '../../../output/figures/axes.ts'
import type { Figure, Panel, Series } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { LOGARITHMIC_HZ } from '../../../output/figures/series.ts'
import { msg, type Text } from '../../../output/message.ts'
import type { TitledGroup } from './parameter-figures.ts'
import { PLOTTED_SOURCES } from './wording.ts'

const STEPS_A_SLOPE = 20

/** Seconds from the peak against λ, over each slope's response time. */
function meanMountain({ parameters, meanPeakRondo }: ParameterGroup, source: 'fitted' | 'predicted'): number[][] {
  const slope = (side: 'rise' | 'fall'): number[][] => {
    const [seconds, amplitude] = [parameters[`${side}Seconds`][source], parameters[`${side}Amplitude`][source]]
    if (!seconds || !amplitude) return []
    return Array.from({ length: STEPS_A_SLOPE + 1 }, (_, step) => step / STEPS_A_SLOPE).map((share) => [
      (side === 'rise' ? -share : share) * seconds.mean,
      meanPeakRondo + amplitude.mean * covered(share),
    ])
  }
  return [...slope('rise').toReversed(), ...slope('fall')]
}

/** Amplitudes are on the RONDO scale. With a register for each group, the axis is in hertz. */
export function mountainsFigure(groups: TitledGroup[], notes: Text[], registers?: readonly Register[]): Figure {
  const panels = groups.map((group, index): Panel => {
    const pitchOf = (rondo: number): number => (registers ? hertzOfRondo(rondo, registers[index]) : rondo)
    const curves = PLOTTED_SOURCES.map(({ source, ...ink }): Series => {
      const points = meanMountain(group, source)
      const [x, y] = [points.map(([time]) => time), points.map(([, rondo]) => pitchOf(rondo))]
      return { kind: 'line', x, y, ...ink, width: 1.8, dash: source === 'fitted' ? undefined : [5, 3] }
    })
    const peak: Series = { kind: 'points', x: [0], y: [pitchOf(group.meanPeakRondo)], radius: 2.5 }
    return { title: group.title, aside: `n = ${printed(group.peaks)}`, series: [...curves, peak] }
  })
  // A lesser λ is a higher pitch, and is drawn higher.
  const range = rangeOf(
    {},
    panels.flatMap(({ series }) => series),
    'y',
  ).reverse()
  return {
    title: msg('Mean mountains'),
    x: { title: msg('Time from the peak (s)') },
    y: registers ? LOGARITHMIC_HZ : { title: msg('RONDO scale (λ)'), range, grid: true },
    panels,
    panelHeight: 110,
    notes,
  }
}
