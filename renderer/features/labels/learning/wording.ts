import { t } from '../../../i18n/index.ts'

/** Only all is 100. */
export const percentOf = (share: number): number => Math.min(share < 1 ? 99 : 100, Math.round(100 * share))

/** Labels, or the word for none. */
export const orNone = (labels: string): string => labels || t('learning.none')
