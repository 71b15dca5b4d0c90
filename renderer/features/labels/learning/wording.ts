import { t } from '../../../i18n/index.ts'

export const percentOf = (share: number): number => Math.round(100 * share)

/** Labels, or the word for none. */
export const orNone = (labels: string): string => labels || t('learning.none')
