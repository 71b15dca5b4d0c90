/** Edits to many recordings at once. */
import type { TierBatch } from '../../../core/api/labels/tier-calls.ts'
import { historyText } from '../../i18n/core-text/history-text.ts'
import { t } from '../../i18n/index.ts'
import { useNotices } from '../../shell/notices.ts'
import { ask } from '../../shell/project.ts'
import { useSettings } from '../../shell/settings.ts'
import { useRecording } from '../recording.ts'

export async function undoBatch(batch: string): Promise<void> {
  const { leftAlone } = await ask('edit.undo', { batch, labeller: useSettings().labeller })
  await useRecording().reload()
  if (leftAlone > 0) useNotices().show({ tone: 'warning', text: t('label.leftAlone', { count: leftAlone }) })
}

/** Makes a change to the tiers of every recording, says what it did, and offers to undo it. */
export async function changeEverywhere(change: (by: { labeller?: string }) => Promise<TierBatch>): Promise<void> {
  const { batch, description, changed } = await change({ labeller: useSettings().labeller })
  await useRecording().reload()
  useNotices().show({
    tone: 'done',
    topic: 'tiers',
    text: () =>
      batch
        ? t('label.tiers.changed', { description: historyText(description), count: changed })
        : t('label.tiers.unchanged'),
    action: batch ? { label: t('actions.undo'), run: () => undoBatch(batch) } : undefined,
  })
}
