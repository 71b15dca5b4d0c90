import type { InputOf } from '../../core/api/contract.ts'
import { call, desktop } from '../host/api.ts'
import { usePathPicker } from '../host/path-picker.ts'
import { coreText } from '../i18n/core-text/index.ts'
import { t } from '../i18n/index.ts'
import { useNotices } from './notices.ts'
import { ask } from './project.ts'

/** Asks for a folder, lets `write` fill it, and says what was written. */
export async function saveToFolder(
  write: (folder: string) => Promise<{ files: string[]; skipped?: unknown[] }>,
): Promise<void> {
  const [folder] = await usePathPicker().choose({ kind: 'out-folder', title: t('shell.export.title') })
  if (!folder) return
  const { files, skipped = [] } = await write(folder)
  const notices = useNotices()
  const action = desktop && { label: t('shell.show'), run: () => desktop?.reveal(files[0]) }
  notices.show({ tone: 'done', text: t('shell.export.done', { count: files.length, folder }), action })
  if (skipped.length > 0) notices.show({ tone: 'warning', text: t('shell.export.skipped', { count: skipped.length }) })
}

export function exportToFolder(request: Omit<InputOf<'project.export'>, 'project' | 'out'>): Promise<void> {
  return saveToFolder(async (out) => {
    const report = await ask('project.export', { ...request, out })
    for (const [reason, [{ path }, ...more]] of Map.groupBy(report.warnings ?? [], (note) => note.reason)) {
      const values = { name: path.replace(/.*[\\/]/, ''), count: more.length }
      useNotices().show({
        tone: 'warning',
        text: () =>
          t(more.length > 0 ? 'shell.export.warnings' : 'shell.export.warning', {
            ...values,
            reason: coreText(reason),
          }),
      })
    }
    return report
  })
}

export function exportSkeletons(): Promise<void> {
  return saveToFolder(async (out) => {
    const report = await ask('project.export', { what: 'skeleton', out })
    const count = report.warnings?.length ?? 0
    if (count > 0) useNotices().show({ tone: 'warning', text: t('shell.export.staleSkeletons', { count }) })
    return report
  })
}

/** `name` is the files' name, without an extension. */
export function saveFigure(name: string, svg: string): Promise<void> {
  return saveToFolder((out) => call('files.saveFigure', { out, name, svg }))
}

export function saveTable(name: string, columns: string[], rows: (string | number)[][]): Promise<void> {
  return saveToFolder((out) => call('files.saveTable', { out, name, columns, rows }))
}
