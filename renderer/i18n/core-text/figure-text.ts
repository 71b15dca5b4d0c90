import { language } from '../index.ts'
import { FIGURE_WORDS } from './ja/figures.ts'
import { translatorOf } from './translator.ts'

const inJapanese = translatorOf(FIGURE_WORDS)
const WORDS = /(?<=>)[^<>]+(?=<\/text>)|(?<= aria-label=")[^"]+/g

/** A figure or table of the core's has its own words among the user's, which are given as `usersTexts`. */
export function figureText(text: string, usersTexts: readonly string[] = []): string {
  return language.value === 'ja' && !usersTexts.includes(text) ? inJapanese(text) : text
}

export function figureInLanguage(svg: string, usersTexts: readonly string[] = []): string {
  return svg.replace(WORDS, (text) => figureText(text, usersTexts))
}
