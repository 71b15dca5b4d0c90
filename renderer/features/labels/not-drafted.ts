import type { FileNote } from '../../../core/output/file-notes.ts'
import { english } from '../../../core/output/message.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { useNotices } from '../../shell/notices.ts'
import { fileNameOf } from '../../shell/paths.ts'

/** One notice for each reason why recordings got no drafts. */
export function showNotDrafted(skipped: FileNote[]): void {
  for (const files of Map.groupBy(skipped, (note) => english(note.reason)).values()) {
    const [{ path, reason }, ...more] = files
    const values = { name: fileNameOf(path), count: more.length }
    useNotices().show({
      tone: 'warning',
      files: more.length > 0 ? files : undefined,
      text: () =>
        t(more.length > 0 ? 'corpus.notDraftedMany' : 'corpus.notDrafted', { ...values, reason: say(reason) }),
    })
  }
}
