import type { AmplitudeScale, Parameter, ParameterGroup } from '../../../methods/skeleton/describe/parameter-table.ts'
import { COLOURS, label, PAGE_WIDTH } from '../../../output/figures/drawing.ts'

export const PARAMETER_TITLES: Record<Parameter, string> = {
  riseSeconds: 'Rise time (s)',
  riseAmplitude: 'Rise amplitude (λ)',
  fallSeconds: 'Fall time (s)',
  fallAmplitude: 'Fall amplitude (λ)',
}

export const TITLES_ON_SCALE: Record<AmplitudeScale, typeof PARAMETER_TITLES> = {
  rondo: PARAMETER_TITLES,
  semitones: { ...PARAMETER_TITLES, riseAmplitude: 'Rise amplitude (st)', fallAmplitude: 'Fall amplitude (st)' },
}

export const PLOTTED_SOURCES = [
  { source: 'fitted', text: 'Fitted', colour: COLOURS[0] },
  { source: 'predicted', text: 'Predicted', colour: COLOURS[1] },
] as const

export function groupTitle(group: ParameterGroup): string {
  return group.label || '(no label)'
}

export function footnote(text: string, y: number): string {
  return label(text, [PAGE_WIDTH - 10, y], { 'text-anchor': 'end', 'font-size': 10 })
}
