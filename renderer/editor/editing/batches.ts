import type { TierBatch } from '../../../core/features/labels/tier-calls.ts'
import { t } from '../../i18n/index.ts'
import { useUndo } from '../../shell/undo.ts'
import { useRecording } from '../recording.ts'
import { say } from '../../i18n/messages.ts'

/** Waits for a change to the tiers of every recording, says what it did, and offers to undo it. */
export async function changeEverywhere(change: Promise<TierBatch>): Promise<void> {
  const { batch, description, changed } = await change
  await useRecording().reload()
  const text = (): string =>
    batch ? t('label.tiers.changed', { description: say(description), count: changed }) : t('label.tiers.unchanged')
  useUndo().offer(text, batch)
}
