import { counted, duration, megabytes, noted, type Report } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import type { Reported } from '../../runtime/call.ts'
import type { listDifferences, settle } from './difference-calls.ts'
import type { merge } from './merge-call.ts'
import type { deal, pack } from './share-calls.ts'
import type { listShares } from './shares-call.ts'
import { differencesTable, sharesTable } from './tables.ts'

const MOST_DIFFERENCES_SHOWN = 20

function reportPacks(packs: Reported<typeof pack>[]): Report {
  const missing = packs.flatMap((it) => it.missing)
  return {
    lines: packs.flatMap(({ file, bytes, audioFiles, recordings, seconds, for: labeller }) => [
      `Wrote ${file} (${megabytes(bytes)}, ${counted(audioFiles, 'audio file')})`,
      labeller !== null && `  for ${labeller}: ${counted(recordings, 'recording')}, ${duration(seconds)}`,
    ]),
    notes: noted('left out', missing),
    failure: missing.length > 0 && `the pack lacks ${counted(missing.length, 'audio file')}`,
  }
}

export const reportPack = (packed: Reported<typeof pack>): Report => reportPacks([packed])

export function reportDeal({ packs, overlap }: Reported<typeof deal>): Report {
  const report = reportPacks(packs)
  return {
    ...report,
    lines: [...report.lines, overlap > 0 && `All of them have ${counted(overlap, 'recording')} in common.`],
  }
}

export function reportShares({ share, labellers }: Reported<typeof listShares>): Report {
  const own = share && `This is a ${share.isBlind ? 'blind ' : ''}share for ${share.labeller}.`
  return {
    lines: [own, ...(labellers.length > 0 ? tableLines(sharesTable(labellers)) : [!own && 'Nothing has been shared.'])],
  }
}

export function reportMerge(merged: Reported<typeof merge>): Report {
  const { preview, changed, taken, differences } = merged
  if (!changed) return { lines: ['There is nothing new to merge.'] }
  const parts = {
    labels: 'labels',
    corrections: 'F0 corrections',
    peaks: 'checked peaks',
    status: 'status',
    note: 'note',
  }
  return {
    lines: [
      `${preview ? 'Would merge' : 'Merged'} ${counted(merged.edits, 'edit')} in ${counted(merged.recordings, 'recording')}.`,
      ...merged.labellers.map(
        (it) => `  by ${it.labeller}: ${counted(it.edits, 'edit')} in ${counted(it.recordings, 'recording')}`,
      ),
      ...(Object.keys(parts) as (keyof typeof parts)[]).map(
        (part) => taken[part] > 0 && `  ${parts[part]}: ${counted(taken[part], 'recording')}`,
      ),
      taken.attributes > 0 && `  attributes and speakers: ${counted(taken.attributes, 'value')}`,
      ...merged.addedTiers.map(({ name, recordings }) => `  new tier "${name}": ${counted(recordings, 'recording')}`),
      ...merged.replacedDrafts.map(
        ({ name, recordings }) =>
          `  their labels replace your drafts of "${name}": ${counted(recordings, 'recording')}`,
      ),
      ...(differences.length > 0
        ? [
            `Both sides changed ${counted(differences.length, 'place')}, where both versions are kept:`,
            ...tableLines(differencesTable(differences.slice(0, MOST_DIFFERENCES_SHOWN))),
            differences.length > MOST_DIFFERENCES_SHOWN && 'After the merge, "tonewright differences" lists them all.',
          ]
        : []),
      preview ? 'Nothing was changed.' : '"tonewright undo" takes the merge back.',
    ],
  }
}

export const reportDifferences = ({ differences }: Reported<typeof listDifferences>): Report => ({
  lines: differences.length > 0 ? tableLines(differencesTable(differences)) : ['No merge has left a difference open.'],
})

export const reportSettled = ({ settled }: Reported<typeof settle>): Report => ({
  lines: [`Settled ${counted(settled, 'difference')}.`],
})
