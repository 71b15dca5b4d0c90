import type { Language } from './index.ts'

/** The first of the tags (such as `ja-JP`) that the window speaks, else English. */
export function chooseLanguage(tags: readonly string[]): Language {
  return tags.map((tag) => tag.split('-')[0].toLowerCase()).find((code) => code === 'en' || code === 'ja') ?? 'en'
}
