/** What core/features/listening/page/export-page.ts has put into the page. */
import type { BlindTest, PageTest } from '../../../../core/methods/listening/blind-test.ts'
import { DEFAULT_QUESTIONS, DEFAULT_SCALE } from '../../../../core/methods/listening/design.ts'
import JAPANESE from '../../../../core/methods/listening/questions/messages.ja.ts'

export const test = JSON.parse(document.getElementById('test')?.textContent ?? '') as PageTest
const sounds = document.querySelectorAll('script[type="audio/wav"]')

export function soundNumbered(number: number): Uint8Array {
  const text = atob(sounds[number].textContent)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** Our own question and scale follow the listener's language. The experimenter's words stay as they are. */
export function wordingIn(language: 'en' | 'ja'): Pick<BlindTest, 'question' | 'scale'> {
  function inLanguage(given: string[], usual: string[]): string[] {
    const versions = { en: usual, ja: usual.map((text) => (JAPANESE as Record<string, string>)[text]) }
    return Object.values(versions).some((it) => it.join('\n') === given.join('\n')) ? versions[language] : given
  }
  const [question] = inLanguage([test.question], [DEFAULT_QUESTIONS[test.design]])
  return { question, scale: inLanguage(test.scale, DEFAULT_SCALE) }
}
