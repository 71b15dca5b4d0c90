/** Cuts running text into words, whatever its language. */
import { isPauseLabel } from '../annotation/syllables/pauses.ts'

export interface Token {
  /** As written, without the punctuation around it. */
  text: string
  isBeforeBreak: boolean
  /** A full stop follows, which may be that of an abbreviation. */
  hasStop: boolean
}

/** Noises, speakers and remarks as transcribers mark them. Single round brackets hold words that are said. */
const NOTES = /\[[^[\]]*\]|<[^<>]*>|\{[^{}]*\}|\(\([^()]*\)\)|\((?:\.+|\d*\.\d+|laugh\w*|笑い?)\)|（笑い?）|&=\S+/g
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
const EDGES = /^([^\p{L}\p{M}\p{N}$£€']*)(.*?)([^\p{L}\p{M}\p{N}%˞˥-˩']*)$/su
export const BREAK = /[,.;:!?…—–|‖、。，；：！？।،؟]|--/

/** The text without what is not said. Brackets around all of it are those of a phonetic transcription. */
export function spokenText(text: string): string {
  const plain = text.normalize('NFC').replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, '')
  const said = plain.replace(NOTES, ' ').trim()
  if (said !== '') return said
  return /^\s*\[[^[\]]*[^\0-\x7f][^[\]]*\]\s*$/.test(plain) && !isPauseLabel(plain) ? plain.replace(/[[\]]/g, '') : ''
}

let segmenter: Intl.Segmenter | undefined
/** The words of a script that puts no spaces between them, and the punctuation, in order. */
export function segmentsOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' })
  return Array.from(segmenter.segment(text), ({ segment }) => segment)
}

/** @param isWord whether a dictionary has this very spelling, punctuation and all */
export function tokensOf(text: string, isWord: (spelling: string) => boolean = () => false): Token[] {
  const tokens: Token[] = []
  const pieces = text
    .replace(/[‘’]/g, "'")
    .split(/\s+|(?<=[—–…]|--|\.\.\.)(?![-.])|(?<=\p{L}[,;!?])(?=\p{L})/u)
    .flatMap((piece) => (UNSPACED.test(piece) && !isWord(piece) ? segmentsOf(piece) : piece))
  for (const piece of pieces) {
    // Apostrophes are letters in many spellings, so they go only as a pair of quotes, or beyond other punctuation.
    const unquoted = piece.replace(/^'(.+)'(?=\P{L}*$)/u, '$1').replace(/(?<=[,.;!?])'+$/, '')
    const [, , word, after] = isWord(piece) ? ['', '', piece, ''] : (EDGES.exec(unquoted) as unknown as string[])
    const last = tokens.at(-1)
    if (/[\p{L}\p{N}]/u.test(word) || isWord(word))
      tokens.push({ text: word, isBeforeBreak: BREAK.test(after), hasStop: after.startsWith('.') })
    else if (last && (BREAK.test(piece) || piece === '-')) last.isBeforeBreak = true
  }
  return tokens
}
