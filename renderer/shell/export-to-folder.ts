import type { InputOf } from '../../core/api/contract.ts'
import { desktop } from '../host/api.ts'
import { usePathPicker } from '../host/path-picker.ts'
import { t } from '../i18n/index.ts'
import { useNotices } from './notices.ts'
import { ask } from './project.ts'

export async function exportToFolder(request: Omit<InputOf<'project.export'>, 'project' | 'out'>): Promise<void> {
  const [folder] = await usePathPicker().choose({ kind: 'out-folder', title: t('shell.export.title') })
  if (!folder) return
  const { out, files, skipped } = await ask('project.export', { ...request, out: folder })
  const notices = useNotices()
  const action = desktop && { label: t('shell.show'), run: () => desktop?.reveal(files[0]) }
  notices.show({ tone: 'done', text: t('shell.export.done', { count: files.length, folder: out }), action })
  if (skipped.length > 0) notices.show({ tone: 'warning', text: t('shell.export.skipped', { count: skipped.length }) })
}
