import { worded } from '../../../../core/output/message.ts'
import { screen as en } from './words.en.ts'
import { screen as ja } from './words.ja.ts'

export const SCREEN_WORDS = { en, ja }
export type ScreenWords = typeof en

export const filled = (wording: string, values: Record<string, string | number>): string =>
  worded({ messageKey: wording, values })
