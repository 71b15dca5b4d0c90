import { dirname } from 'node:path'
import { counted, duration, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import { describeInventory } from '../classes/index.ts'
import { reportSpeakers } from '../corpus/index.ts'
import { describeTest } from '../listening/index.ts'
import { describeModelSet } from '../models/index.ts'
import type { runDemo } from './demo.ts'
import type { info as infoCall } from './info.ts'

export function reportInfo(info: Reported<typeof infoCall>): Report {
  const analysed = `${info.analysed} analysed${info.staleAnalyses > 0 ? ` (${info.staleAnalyses} stale)` : ''}`
  const { recordings: skeletons, peaks, stale } = info.skeletons
  const staleness = stale > 0 ? ` (${stale} stale)` : ''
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

export function reportDemo({ summary, project, inventory }: Reported<typeof runDemo>): Report {
  return { lines: [describeInventory(summary), `The project is ${project}`, `The inventory is in ${inventory}`] }
}

/** A line for each folder. */
export function describeImportedF0(tracks: Reported<typeof infoCall>['importedF0']): string[] {
  return [...Map.groupBy(tracks, ({ path }) => dirname(path))].map(([folder, group]) => {
    const formats = [...new Set(group.map(({ format }) => format))].join(', ')
    return `Imported F0: ${counted(group.length, 'recording')}, from ${group.length > 1 ? folder : group[0].path} (${formats})`
  })
}
