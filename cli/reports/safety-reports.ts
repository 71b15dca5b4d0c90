import type { OutputOf } from '../../core/api/contract.ts'
import { alignedTable, counted, megabytes, noted, wrote, type Report } from './phrases.ts'

export const reportBackup = ({ path }: OutputOf<'backup.make'>): Report => ({ lines: wrote([path]) })

export function reportBackups({ folder, backups }: OutputOf<'backup.list'>): Report {
  if (backups.length === 0) return { lines: ['There are no backups yet.'] }
  const rows = backups.map(({ name, time, bytes, contents: held }) => [
    ...[name, new Date(time).toLocaleString('sv'), megabytes(bytes)],
    ...(held ? [held.recordings, held.labels, held.edits, held.inventories, held.modelSets] : ['unreadable']).map(
      String,
    ),
  ])
  const head = ['backup', 'local time', 'size', 'recordings', 'labels', 'edits', 'inventories', 'model sets']
  return { lines: [`In ${folder}:`, ...alignedTable([head, ...rows], [0, 1])] }
}

export function reportRestoredBackup({ restored, kept, warnings }: OutputOf<'backup.restore'>): Report {
  return {
    lines: [`Restored ${restored.name}.`, ...(kept ? [`The state before is kept as ${kept.name}.`] : [])],
    notes: noted('warning', warnings),
  }
}

export function reportFindings({ findings, audioFiles }: OutputOf<'project.verify'>): Report {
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

export function reportRelinking({ relinked, notFound, warnings }: OutputOf<'audio.relink'>): Report {
  const isNeedless = relinked.length + notFound.length === 0
  return {
    lines: [isNeedless ? 'All the audio is in place.' : `Relinked ${counted(relinked.length, 'recording')}.`],
    notes: [...noted('warning', warnings), ...notFound.map(({ path }) => `not found: ${path}`)],
    failure: notFound.length > 0 && `the audio of ${counted(notFound.length, 'recording')} was not found`,
  }
}

export function reportAcceptedAudio({ accepted, warnings, failed }: OutputOf<'audio.accept'>): Report {
  const next = accepted.length > 0 ? ' The labels are kept; analyse the project again.' : ''
  return {
    lines: [`Accepted the new audio of ${counted(accepted.length, 'recording')}.${next}`],
    notes: [...noted('warning', warnings), ...noted('failed', failed)],
    failure: failed.length > 0 && `${counted(failed.length, 'file')} could not be accepted`,
  }
}

export function reportPack({ file, bytes, audioFiles, missing, warnings }: OutputOf<'project.pack'>): Report {
  return {
    lines: [`Wrote ${file} (${megabytes(bytes)}, ${counted(audioFiles, 'audio file')})`],
    notes: [...noted('warning', warnings), ...noted('left out', missing)],
    failure: missing.length > 0 && `the pack lacks ${counted(missing.length, 'audio file')}`,
  }
}

export const reportUnpacked = ({ project }: OutputOf<'project.unpack'>): Report => ({ lines: [`Unpacked ${project}`] })
