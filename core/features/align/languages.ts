/** Which language and dictionary a recording is aligned with. Their data is loaded at its first use. */
import { createHash } from 'node:crypto'
import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { z } from 'zod'
import { concerning, formatError } from '../../errors.ts'
import { readDictionary } from '../../formats/pronunciation-dictionary.ts'
import { decodeText } from '../../formats/text.ts'
import { LANGUAGE_CODES, type LanguageCode } from '../../methods/pronunciation/guess-language.ts'
import type { Language } from '../../methods/pronunciation/language.ts'
import { LETTERS } from '../../methods/pronunciation/spelling.ts'
import { withCorrections, withDictionary } from '../../methods/pronunciation/with-dictionary.ts'
import { readCorrections, type AlignmentSetup } from '../../project/alignments.ts'
import type { Project } from '../../project/project.ts'
import { readSetting } from '../../project/settings.ts'
import { pathField } from '../../runtime/call.ts'
import { availablePhoneSets } from '../../runtime/files/phone-set-files.ts'

const LARGEST_DICTIONARY_MEGABYTES = 64

const LOADERS: Record<Exclude<LanguageCode, 'letters'>, () => Promise<Language>> = {
  en: async () => (await import('../../methods/pronunciation/english.ts')).ENGLISH,
  async ja() {
    const { japaneseDictionaries } = await import('../../runtime/files/japanese-files.ts')
    return (await import('../../methods/pronunciation/japanese/japanese.ts')).japanese(await japaneseDictionaries())
  },
  zh: async () => (await import('../../methods/pronunciation/mandarin.ts')).MANDARIN,
}

export const languageFields = {
  language: z
    .enum(LANGUAGE_CODES)
    .optional()
    .describe('English, Japanese, Mandarin, or letters as phones (default: as last time, and at first letters)'),
  dictionary: pathField.optional().describe('words or letters, each with its phones; the project keeps a copy'),
}

/** With the dictionary's text, until the project has that. */
export type ChosenSetup = AlignmentSetup & { text?: string }

/** Undefined if the user has chosen neither. */
export async function chosenSetup(input: {
  language?: LanguageCode
  dictionary?: string
}): Promise<ChosenSetup | undefined> {
  const { language = 'letters', dictionary: path } = input
  if (path === undefined) return input.language && { language }
  return concerning(path, async () => {
    if ((await stat(path)).size > LARGEST_DICTIONARY_MEGABYTES * 1e6)
      throw formatError('the file is larger than {n} MB', { n: LARGEST_DICTIONARY_MEGABYTES })
    const { text } = decodeText(await readFile(path))
    const digest = createHash('sha256').update(text).digest('hex').slice(0, 16)
    const setup = { language, dictionary: { name: basename(path), digest }, text }
    await baseLanguage(setup, () => text)
    return setup
  })
}

export const keyOf = ({ language, dictionary }: AlignmentSetup): string =>
  `${language} ${dictionary?.digest ?? ''}`.trim()

/** Reading a large dictionary takes a second, and each edit in Label needs it. */
let lastRead: { key: string; language: Language } | undefined

async function baseLanguage(setup: AlignmentSetup, dictionaryText: () => string): Promise<Language> {
  const own = setup.language === 'letters' ? undefined : await LOADERS[setup.language]()
  if (!setup.dictionary) return own ?? LETTERS
  const key = keyOf(setup)
  if (lastRead?.key !== key) {
    const sets = await availablePhoneSets()
    lastRead = { key, language: withDictionary(readDictionary(dictionaryText()), sets, own) }
  }
  return lastRead.language
}

/** With the project's corrections. */
export async function languageOf(project: Project, setup: ChosenSetup): Promise<Language> {
  const text = (): string => setup.text ?? readSetting(project, `dictionary ${setup.dictionary?.digest}`) ?? ''
  return withCorrections(await baseLanguage(setup, text), readCorrections(project, setup.language))
}
