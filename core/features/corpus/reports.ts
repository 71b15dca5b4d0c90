import { counted, duration, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { speakerRange } from './speaker-calls.ts'

export function reportSpeakers({ speakers }: Pick<Reported<typeof speakerRange>, 'speakers'>): Report {
  const lines = speakers.map(({ name, recordings, seconds, floorHz, ceilingHz, rangeChosen, register }) => {
    const range = floorHz && ceilingHz && `${Math.round(floorHz)}–${Math.round(ceilingHz)} Hz`
    const size = `${counted(recordings, 'recording')}, ${duration(seconds)}`
    const origin = (isChosen: boolean): string => (isChosen ? 'chosen' : 'estimated')
    const spanned = register ? `, register ${register.bottomHz}–${register.topHz} Hz (${origin(register.chosen)})` : ''
    return `Speaker ${name}: ${size}${range ? `, ${range} (${origin(rangeChosen)})` : ''}${spanned}`
  })
  return { lines }
}
