import { expect, it } from 'vitest'
import { reportBackups, reportRestoredBackup } from './reports.ts'

const backup = { name: 'earlier', path: 'earlier.backup', time: '2026-03-02T14:15:03.120Z', kind: 'manual' } as const

it('lists under each backup how its work differs', () => {
  const listed = { ...backup, bytes: 1e6, contents: null, lacks: { edits: 2, answers: 1 }, adds: { classEdits: 1 } }
  expect(reportBackups({ folder: 'f', backups: [listed], present: null }).lines.slice(3)).toEqual([
    '  lacks the project’s 2 edits, 1 listener’s answer',
    '  holds 1 class edit that the project lacks',
  ])
})

it('warns of a restore only if it set work aside', () => {
  const restoration = { restored: backup, kept: { ...backup, name: 'later' }, keptNewest: null, warnings: [] }
  expect(reportRestoredBackup({ ...restoration, setAside: {} }).notes).toEqual([])
  expect(reportRestoredBackup({ ...restoration, setAside: { edits: 1 } }).notes).toEqual([
    'warning: the backup lacks work that the project had: 1 edit. Restore later to get it back.',
  ])
})
