/** The core speaks English alone. These functions give its words in the window's language, and are reactive. */
import { language } from '../index.ts'
import { JAPANESE } from './ja/index.ts'
import { translatorOf } from './translator.ts'

const inJapanese = translatorOf(JAPANESE)

/** Any text made by the core. An unknown one stays as it is. Never pass a text that is wholly the user's. */
export function coreText(text: string): string {
  return language.value === 'ja' ? inJapanese(text) : text
}
