import { counted, type Report } from '../../output/report.ts'
import type { Reported } from '../../runtime/call.ts'
import type { removeRecordings } from './remove-calls.ts'

const NAMES_SHOWN = 8

export function reportRemovedRecordings(removal: Reported<typeof removeRecordings>): Report {
  const { recordings, labels, edits, correctedFrames, peaks, inventories, modelSets, listeningTests, backup } = removal
  const held = [
    ...[counted(labels, 'label'), counted(edits, 'edit')],
    ...[counted(correctedFrames, 'corrected frame'), counted(peaks, 'peak')],
  ]
  return {
    lines: [
      `${backup ? 'Removed' : 'Would remove'} ${counted(recordings.length, 'recording')}, with ${held.join(', ')}.`,
      ...[...Map.groupBy(recordings, ({ speaker, corpus }) => `${speaker} (${corpus})`)].map(([group, members]) => {
        const names = members.slice(0, NAMES_SHOWN).map(({ name }) => name)
        const more = members.length > NAMES_SHOWN ? ` and ${members.length - NAMES_SHOWN} more` : ''
        return `  Speaker ${group}: ${names.join(', ')}${more}`
      }),
      ...inventories.map(({ name, units, deleted }) =>
        deleted
          ? `  Inventory ${name} has too few other units, and goes with them.`
          : `  Inventory ${name} loses ${counted(units, 'unit')}, keeps its classes and becomes stale.`,
      ),
      ...modelSets.map(
        (set) =>
          `  Model set ${set.name} loses ${counted(set.recordings, 'recording')}, keeps its models and becomes stale.`,
      ),
      ...listeningTests.map(
        ({ name, items }) =>
          `  Listening test ${name} keeps its answers, and the sound of ${counted(items, 'item')} from them.`,
      ),
      ...(backup
        ? [
            `No audio or label file was touched. The project as it was is kept in ${backup.path}`,
            'To bring them back: tonewright undo PROJECT',
          ]
        : []),
    ],
  }
}
