import type { OutputOf } from '../../../core/contract.ts'
import { t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { desktop } from '../../shell/host/api.ts'
import { useNotices } from '../../shell/notices.ts'

/** Says that packs have been written, and what they lack. */
export function announcePacks(packs: OutputOf<'project.pack'>[], text: string): void {
  const notices = useNotices()
  const action = desktop && { label: t('shell.show'), run: () => desktop?.reveal(packs[0].file) }
  notices.show({ tone: 'done', text, action })
  for (const { path, reason } of packs.flatMap(({ warnings }) => warnings).slice(0, 2))
    notices.show({ tone: 'warning', text: () => `${path}: ${say(reason)}` })
  const missing = [...new Set(packs.flatMap((pack) => pack.missing.map(({ path }) => path)))]
  if (missing.length > 0)
    notices.show({ tone: 'warning', text: t('safety.missingFromPack', { count: missing.length, path: missing[0] }) })
}
