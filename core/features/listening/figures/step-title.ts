import type { SoundLayout } from '../../../methods/listening/sound-layout.ts'
import { msg, type Text } from '../../../output/message.ts'

/** The dimensions of a continuum, by their columns in its steps.csv. */
const DIMENSIONS = new Map<string, { title: Text; unit: Text }>([
  ['shift_ms', { title: msg('Shift in time (ms)'), unit: 'ms' }],
  ['semitones', { title: msg('Change of height (semitones)'), unit: msg('semitones') }],
  ['stretch', { title: msg('Length (times the original)'), unit: '×' }],
  ['mix', { title: msg('Share of the second contour'), unit: '0–1' }],
])

export const stepTitle = ({ along }: SoundLayout): Text => DIMENSIONS.get(along)?.title ?? along
export const stepUnit = ({ along }: SoundLayout): Text => DIMENSIONS.get(along)?.unit ?? along
