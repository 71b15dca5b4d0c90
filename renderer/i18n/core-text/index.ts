/** The core speaks English alone. These functions give its words in the window's language, and are reactive. */
import type { Text } from '../../../core/output/message.ts'
import { language } from '../index.ts'
import { say } from '../messages.ts'
import { JAPANESE } from './ja/index.ts'
import { translatorOf } from './translator.ts'

const inJapanese = translatorOf(JAPANESE)

/** Any text made by the core. An unknown one stays as it is. Never pass a text that is wholly the user's. */
export function coreText(text: Text): string {
  if (typeof text !== 'string') return say(text)
  return language.value === 'ja' ? inJapanese(text) : text
}
