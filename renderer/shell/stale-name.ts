import { t } from '../i18n/index.ts'

/** A result's name, wherever the window offers or draws it. */
export function nameWithState({ name, stale }: { name: string; stale: boolean }): string {
  return stale ? t('shell.stale', { name }) : name
}
