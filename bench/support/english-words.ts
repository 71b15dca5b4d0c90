import { ACTIONS } from '../../renderer/shell/actions/table.ts'
import { ja } from '../../renderer/i18n/ja.ts'

/** Names and labels in the frozen project, and names offered for new things, which stay as they are. */
const PROJECT_WORDS = `format fixture tour empty japanese synthetic Synthetic speech word seg break prm misc mora syllable
  accent phrase prosodic unit tree applied fall tones voice Voice quality creak scripted script kji nji kyo sore kore huri desu mono nomi kino tonari
  Nki Nmono sil pau Which sounds more natural classes test msd phone`
const PROPER_NAMES =
  'Esc Big Windows Macintosh Festival Julius Talk Open festvox Abet Udict Praat Pitch Clopper Pearson'
const PATH_OR_RECORDING = /\S*[\\/]\S+[\\/]\S+|synthetic-[\w.]+/g

const latinWords = (text: string): string[] => text.replace(PATH_OR_RECORDING, '').match(/[A-Za-z][a-z]{2,}/g) ?? []

function textsOf(messages: object): string[] {
  return Object.values(messages).flatMap((it: string | object) =>
    typeof it === 'string' ? it.replace(/\{\w+\}/g, '') : textsOf(it),
  )
}

const keyNames = Object.values(ACTIONS).flatMap(({ keys }) => keys ?? [])
const kept = new Set([...textsOf(ja), ...keyNames, PROJECT_WORDS, PROPER_NAMES].flatMap(latinWords))

/** The words of three letters or more in a text of the Japanese window that neither its catalogue nor the data explain. */
export function englishWords(text: string): string[] {
  return latinWords(text).filter((word) => !kept.has(word))
}
