import type { AmplitudeScale, Parameter } from '../../../methods/skeleton/describe/parameter-table.ts'
import { msg, type Message } from '../../../output/message.ts'

export type ParameterTitles = Record<Parameter, Message>

const TIMES = { riseSeconds: msg('Rise time (s)'), fallSeconds: msg('Fall time (s)') }

export const TITLES_ON_SCALE: Record<AmplitudeScale, ParameterTitles> = {
  rondo: { ...TIMES, riseAmplitude: msg('Rise amplitude (λ)'), fallAmplitude: msg('Fall amplitude (λ)') },
  semitones: { ...TIMES, riseAmplitude: msg('Rise amplitude (st)'), fallAmplitude: msg('Fall amplitude (st)') },
}

export const PLOTTED_SOURCES = [
  { source: 'fitted', name: msg('Fitted'), colour: 'blue' },
  { source: 'predicted', name: msg('Predicted'), colour: 'orange' },
] as const
