import type { FileNote } from '../../core/output/file-notes.ts'
import { english } from '../../core/output/message.ts'
import { t } from '../i18n/index.ts'
import { say } from '../i18n/messages.ts'
import { useNotices } from './notices.ts'
import { fileNameOf } from './paths.ts'
import { useProject } from './project.ts'

/** One notice for each reason, however many files it concerns. */
export function showWarnings(warnings: FileNote[] = []): void {
  for (const files of Map.groupBy(warnings, (note) => english(note.reason)).values()) {
    const [{ path, reason }, ...more] = files
    const values = { name: fileNameOf(path), count: more.length }
    const key = more.length > 0 ? 'shell.export.warnings' : 'shell.export.warning'
    const isOfProject = path === useProject().current?.path
    useNotices().show({
      tone: 'warning',
      files: more.length > 0 ? files : undefined,
      text: () => (isOfProject ? say(reason) : t(key, { ...values, reason: say(reason) })),
    })
  }
}
