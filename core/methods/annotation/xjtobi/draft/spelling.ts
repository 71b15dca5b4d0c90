/** Reads the moras and accents of a word written in kana, in CSJ's segment symbols or in romaji. */
import type { Mora } from './mora.ts'

type SpeltMora = Pick<Mora, 'accented' | 'dependent'>

const ACCENT_MARK = /['’ʼ′ꜜ]/u
/** CSJ's tags round fillers and fragments, its auxiliary segments, and whatever only separates symbols. */
const SILENT = /\((?:[A-Z]\d?|\?)\s|<(?!H>|Q>)[^<>]*>|[\s()[\]<>,.、。・?!#_-]/gu
const FULL_MORA =
  /(?![んンっッ])[ぁ-ゖァ-ヺ][ゃゅょぁぃぅぇぉゎャュョァィゥェォヮ]?|(?:[sc]h|ts|[kgsztcdnhFfbpmrvG@][jyw]?|[jyw])?[aiueoAIUEO]/u
const DEPENDENT_MORA = /[んンっッーNQH:n]|([kstpgdbz])(?=\1)|t(?=ch)|m(?=[mbp])/u
const TOKEN = new RegExp(`(?:${DEPENDENT_MORA.source})(?<!n(?=[jy]?[aiueoAIUEO]))|(?<full>${FULL_MORA.source})|.`, 'gu')

/** `regular` is false where some letters make no Japanese mora; each kanji or stray letter then counts for nothing. */
export function readSpelling(text: string): { moras: SpeltMora[]; regular: boolean } {
  const moras: SpeltMora[] = []
  let regular = true
  const plain = text
    .normalize('NFKC')
    .replace(SILENT, '')
    .replace(/[āīūēōâîûêô]/gu, (vowel) => `${vowel.normalize('NFD')[0]}H`)
  for (const match of plain.matchAll(TOKEN)) {
    const [token] = match
    if (match.groups?.full) moras.push({ accented: false, dependent: false })
    else if (DEPENDENT_MORA.exec(plain.slice(match.index, match.index + 3))?.index === 0) {
      moras.push({ accented: false, dependent: true })
    } else if (ACCENT_MARK.test(token) && moras.length > 0) moras[moras.length - 1].accented = true
    else regular = false
  }
  return { moras, regular }
}
