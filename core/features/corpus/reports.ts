import type { OutputOf } from '../../contract.ts'
import { describeInventory } from '../classes/reports.ts'
import { describeImportedF0 } from '../pitch/reports.ts'
import { describeTest } from '../listening/reports.ts'
import { describeModelSet } from '../models/reports.ts'
import { counted, duration, noted, type Report } from '../../output/report.ts'

export { reportImport } from './import/reports.ts'

export function reportAnalysis({
  analysed,
  recordings,
  syllables,
  failed,
  warnings,
}: OutputOf<'corpus.analyse'>): Report {
  return {
    lines: [
      `Analysed ${analysed} of ${counted(recordings, 'recording')}. The project has ${counted(syllables, 'syllable')}.`,
    ],
    notes: [...noted('Warning', warnings), ...noted('Failed', failed)],
    failure: failed.length > 0 && `${counted(failed.length, 'recording')} could not be analysed.`,
  }
}

export function reportSpeakers({ speakers }: Pick<OutputOf<'speaker.range'>, 'speakers'>): Report {
  const lines = speakers.map(({ name, recordings, seconds, floorHz, ceilingHz, rangeChosen, register }) => {
    const range = floorHz && ceilingHz && `${Math.round(floorHz)}–${Math.round(ceilingHz)} Hz`
    const size = `${counted(recordings, 'recording')}, ${duration(seconds)}`
    const origin = (isChosen: boolean): string => (isChosen ? 'chosen' : 'estimated')
    const spanned = register ? `, register ${register.bottomHz}–${register.topHz} Hz (${origin(register.chosen)})` : ''
    return `Speaker ${name}: ${size}${range ? `, ${range} (${origin(rangeChosen)})` : ''}${spanned}`
  })
  return { lines }
}

export function reportInfo(info: OutputOf<'project.info'>): Report {
  const analysed = `${info.analysed} analysed${info.outdated > 0 ? ` (${info.outdated} out of date)` : ''}`
  const { recordings: skeletons, peaks, stale } = info.skeletons
  const staleness = stale > 0 ? ` (${stale} out of date)` : ''
  return {
    lines: [
      `${counted(info.recordings, 'recording')} (${duration(info.seconds)}), ${analysed}, ${counted(info.syllables, 'syllable')}`,
      ...info.corpora.map(({ name, recordings }) => `Corpus ${name}: ${counted(recordings, 'recording')}`),
      ...reportSpeakers(info).lines,
      ...describeImportedF0(info.importedF0),
      ...info.inventories.map(describeInventory),
      ...info.modelSets.map(describeModelSet),
      ...(skeletons > 0
        ? [`Skeletons: ${counted(skeletons, 'recording')}${staleness}, ${counted(peaks, 'peak')}`]
        : []),
      ...info.listeningTests.map(describeTest),
    ],
  }
}
