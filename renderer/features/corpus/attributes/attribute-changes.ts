import { t } from '../../../i18n/index.ts'
import { ask } from '../../../shell/project.ts'
import { useUndo } from '../../../shell/undo.ts'

export type AttributeTarget = { speaker: string[] } | { recordings: number[] }

/** A change to one row or card shows where it is made. One to several is announced. */
export async function setAttribute(target: AttributeTarget, name: string, value: string): Promise<void> {
  const { count, batch } = await ask('attributes.set', { ...target, values: [`${name}=${value}`] })
  if (batch && count > 1) useUndo().offer(t('corpus.attributes.done', { name, count }), batch)
}

export async function removeAttribute(name: string): Promise<void> {
  const { batch } = await ask('attributes.remove', { name })
  useUndo().offer(t('corpus.attributes.removed', { name }), batch)
}
