import { counted, duration, type Report } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import { levelsTable, type listAttributes, type setAttributes } from './attribute-calls.ts'
import type { speakerRange } from './speaker-calls.ts'

export function reportSpeakers({ speakers }: Pick<Reported<typeof speakerRange>, 'speakers'>): Report {
  const lines = speakers.map(({ name, recordings, seconds, floorHz, ceilingHz, rangeChosen, register, twoVoices }) => {
    const range = floorHz && ceilingHz && `${Math.round(floorHz)}–${Math.round(ceilingHz)} Hz`
    const size = `${counted(recordings, 'recording')}, ${duration(seconds)}`
    const origin = (isChosen: boolean): string => (isChosen ? 'chosen' : 'estimated')
    const spanned = register ? `, register ${register.bottomHz}–${register.topHz} Hz (${origin(register.chosen)})` : ''
    const voices = twoVoices ? `; holds two voices, around ${twoVoices.lowHz} and ${twoVoices.highHz} Hz` : ''
    return `Speaker ${name}: ${size}${range ? `, ${range} (${origin(rangeChosen)})` : ''}${spanned}${voices}`
  })
  return { lines }
}

export function reportAttributes({ levels }: Reported<typeof listAttributes>): Report {
  const none = 'There are no attributes yet. `import --names`, `import --metadata` and `set-attributes` give some.'
  return { lines: levels.length > 0 ? tableLines(levelsTable(levels)) : [none] }
}

export function reportSetting({ description, of, count, batch }: Reported<typeof setAttributes>): Report {
  return { lines: [batch ? `${description} for ${counted(count, of)}.` : 'That changed nothing.'] }
}
