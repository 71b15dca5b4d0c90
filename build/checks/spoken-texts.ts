import assert from 'node:assert/strict'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedPath } from '../../core/installation.ts'

type Language = keyof typeof TEXTS

/** Each needs its language's dictionary. The sound is the synthetic demo's Japanese, so `align` must be forced. */
const TEXTS = {
  en: 'so ready, measure no me, master',
  ja: 'それで、水を飲みました。',
  zh: '所累的，米组我诺米吗西他。',
}

/** Has `align` take a recording with its text in each language, which loads the dictionaries and the acoustic model. */
export async function checkAligning(
  folder: string,
  align: (corpus: string, project: string, language: Language) => Promise<{ words: number; unknownWords: number }>,
): Promise<void> {
  for (const language of Object.keys(TEXTS) as Language[]) {
    const corpus = join(folder, `text-${language}`)
    cpSync(installedPath('resources', 'demo', 'japanese-synthetic', 'synthetic-mizu.wav'), join(corpus, 'a.wav'))
    writeFileSync(join(corpus, 'a.txt'), TEXTS[language])
    const { words, unknownWords } = await align(corpus, `${corpus}.tonewright`, language)
    assert(words > 0 && unknownWords === 0, `The text in ${language} was not aligned by its dictionary.`)
  }
}
