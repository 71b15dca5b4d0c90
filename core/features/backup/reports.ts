import { counted, type Report } from '../../output/report.ts'
import { tableLines } from '../../output/table-text.ts'
import { tableOf } from '../../output/table.ts'
import type { Reported } from '../../runtime/call.ts'
import type { acceptAudio } from './audio-calls.ts'
import type { makeBackup, restoreFromBackup, showBackups } from './backup-calls.ts'
import type { relink } from './relink-call.ts'
import type { unpack } from './unpack-call.ts'
import type { verify } from './verify-call.ts'

type WorkCounts = NonNullable<Reported<typeof restoreFromBackup>['setAside']>
type WorkKind = keyof WorkCounts

const WORK_NOUNS: Record<WorkKind, [one: string, many?: string]> = {
  recordings: ['recording'],
  tiers: ['tier'],
  edits: ['edit'],
  classEdits: ['class edit'],
  answers: ['listener’s answer', 'listeners’ answers'],
  results: ['result'],
  analyses: ['analysis', 'analyses'],
  speakers: ['speaker’s setting', 'speakers’ settings'],
  attributes: ['attribute value'],
  settings: ['project setting'],
}

/** Empty for no work. */
function workInWords(counts: WorkCounts | null): string {
  const kinds = Object.entries(counts ?? {}) as [WorkKind, number][]
  return kinds.map(([kind, count]) => counted(count, ...WORK_NOUNS[kind])).join(', ')
}

export const reportBackup = ({ path }: Reported<typeof makeBackup>): Report => ({ lines: [`Wrote ${path}`] })

export function reportBackups({ folder, backups }: Reported<typeof showBackups>): Report {
  if (backups.length === 0) return { lines: ['There are no backups yet.'] }
  const table = tableOf(backups, [
    ['name', 'name', { title: 'Backup' }],
    ['time', ({ time }) => new Date(time).toLocaleString('sv'), { title: 'Local time' }],
    ['bytes', 'bytes', { title: 'Size', unit: 'MB', factor: 1e-6, decimals: 1 }],
    ['recordings', ({ contents }) => contents?.recordings ?? 'unreadable', { title: 'Recordings' }],
    ['labels', ({ contents }) => contents?.labels, { title: 'Labels' }],
    ['edits', ({ contents }) => contents?.edits, { title: 'Edits' }],
    ['inventories', ({ contents }) => contents?.inventories, { title: 'Inventories' }],
    ['model_sets', ({ contents }) => contents?.modelSets, { title: 'Model sets' }],
  ])
  const [headLine, ...rowLines] = tableLines(table)
  const compared = backups.flatMap(({ lacks, adds }, index) => [
    rowLines[index],
    ...(workInWords(lacks) ? [`  lacks the project’s ${workInWords(lacks)}`] : []),
    ...(workInWords(adds) ? [`  holds ${workInWords(adds)} that the project lacks`] : []),
  ])
  return { lines: [`In ${folder}:`, headLine, ...compared] }
}

export function reportRestoredBackup(restoration: Reported<typeof restoreFromBackup>): Report {
  const { restored, kept, setAside, keptNewest } = restoration
  const notes: string[] = []
  if (kept && workInWords(setAside))
    notes.push(
      `warning: the backup lacks work that the project had: ${workInWords(setAside)}. Restore ${kept.name} to get it back.`,
    )
  if (keptNewest)
    notes.push(`warning: the newest backup holds work that this one lacks. It is kept as ${keptNewest.name}.`)
  return {
    lines: [`Restored ${restored.name}.`, ...(kept ? [`The state before is kept as ${kept.name}.`] : [])],
    notes,
  }
}

export function reportFindings({ findings, audioFiles }: Reported<typeof verify>): Report {
  if (findings.length === 0)
    return { lines: [`The project is whole, with ${counted(audioFiles, 'audio file')} present and unchanged.`] }
  return {
    lines: [...Map.groupBy(findings, ({ advice }) => advice)].flatMap(([advice, group]) => [
      ...group.map(({ path, problem }) => `${path}: ${problem}`),
      `  ${advice}`,
    ]),
    failure: `${counted(findings.length, 'problem')} found`,
  }
}

export function reportRelinking({ relinked, notFound }: Reported<typeof relink>): Report {
  const isNeedless = relinked.length + notFound.length === 0
  return {
    lines: [isNeedless ? 'All the audio is in place.' : `Relinked ${counted(relinked.length, 'recording')}.`],
    notes: [...notFound.map(({ path }) => `not found: ${path}`)],
    failure: notFound.length > 0 && `the audio of ${counted(notFound.length, 'recording')} was not found`,
  }
}

export function reportAcceptedAudio({ accepted }: Reported<typeof acceptAudio>): Report {
  const next = accepted.length > 0 ? ' The labels are kept; analyse the project again.' : ''
  return { lines: [`Accepted the new audio of ${counted(accepted.length, 'recording')}.${next}`] }
}

export const reportUnpacked = ({ project, files }: Reported<typeof unpack>): Report => ({
  lines: [`${files > 0 ? 'Unpacked' : 'Unpacked before as'} ${project}`],
  namesFiles: true,
})
