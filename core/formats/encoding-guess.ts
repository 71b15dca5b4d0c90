/**
 * Label files are mostly digits and ASCII, with too few other characters for a general detector. So each candidate
 * encoding decodes the words that hold such characters, and the reading that is least surprising, in bits, wins.
 * The detector's opinion, which is good on long text, is added to that.
 */
import chardet from 'chardet'

const SAMPLE_BYTES = 8192
const ASCII_BITS = 5
const STRANGE_BITS = 24
const BITS_A_CONFIDENCE_POINT = 0.1

const KANA = /[\u3041-\u30ff]/
const HAN = /[\u4e00-\u9fff]/
const WIDE_PUNCTUATION = /[\u3000-\u303f\uff01-\uff5e]/
const PUNCTUATION = /[‘’“”–—…«»¿¡°\xa0]/
const ASCII_LETTER = /[a-z]/i
const RUSSIAN_BY_FREQUENCY = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїєў'

/** The surprise of a character outside ASCII, between its neighbours. */
type Surprise = (character: string, before: string, after: string) => number

function touchesAscii(before: string, after: string): boolean {
  return ASCII_LETTER.test(before) || ASCII_LETTER.test(after)
}

/** JIS X 0208 and GB 2312 both put their everyday characters in the rows from 0xb0 on. */
function everydayCharacters(encoding: string, lastRow: number): Set<string> {
  const bytes: number[] = []
  for (let row = 0xb0; row <= lastRow; row++) for (let cell = 0xa1; cell <= 0xfe; cell++) bytes.push(row, cell)
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)))
}

function eastAsian(encoding: string, lastRow: number, kanaBits: number, everydayBits: number): Surprise {
  let everyday: Set<string> | undefined
  return (character, before, after) => {
    everyday ??= everydayCharacters(encoding, lastRow)
    const mixing = touchesAscii(before, after) ? 5 : 0
    if (KANA.test(character)) return kanaBits + mixing
    if (HAN.test(character)) return (everyday.has(character) ? everydayBits : 18) + mixing
    return WIDE_PUNCTUATION.test(character) || PUNCTUATION.test(character) ? 10 : STRANGE_BITS
  }
}

const cyrillic: Surprise = (character, before, after) => {
  const rank = RUSSIAN_BY_FREQUENCY.indexOf(character.toLowerCase())
  if (rank < 0) return PUNCTUATION.test(character) ? 9 : STRANGE_BITS
  const capital = /\p{Lu}/u.test(character) ? (/\p{Ll}/u.test(before) ? 12 : 3) : 0
  const isolation = before > '\x7f' || after > '\x7f' ? 0 : 3
  return 3.5 + rank / 6 + capital + isolation + (touchesAscii(before, after) ? 12 : 0)
}

const western: Surprise = (character, before) => {
  if (PUNCTUATION.test(character)) return 8
  const crowding = before > '\x7f' ? 4 : 0
  if (/[ß-öø-üœ]/.test(character)) return 5.5 + crowding
  if (/[À-ÖØ-ÜŒ]/.test(character)) return (/\p{Ll}/u.test(before) ? 14 : 9) + crowding
  return 14 + crowding
}

// Japanese without any kana is rare, so characters alone lean towards Chinese.
const japanese = eastAsian('euc-jp', 0xcf, 7, 12)
const chinese = eastAsian('gb18030', 0xd7, 14, 11.5)

/** In order of preference where two are equally good. */
const CANDIDATES: [encoding: string, surprise: Surprise][] = [
  ['windows-1252', western],
  ['shift_jis', japanese],
  ['euc-jp', japanese],
  ['gb18030', chinese],
  ['windows-1251', cyrillic],
  ['koi8-r', cyrillic],
  ['ibm866', cyrillic],
]

/** The words that hold a byte outside ASCII, with blanks between. No candidate uses a byte below `0` within a character. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = []
  for (let start = 0, end = 0; start < bytes.length && sample.length < SAMPLE_BYTES; start = ++end) {
    let isTelling = false
    for (; end < bytes.length && bytes[end] >= 0x30; end++) isTelling ||= bytes[end] > 127
    if (isTelling) sample.push(...bytes.subarray(start, Math.min(end, start + SAMPLE_BYTES)), 0x20)
  }
  return Uint8Array.from(sample)
}

function totalSurprise(text: string, surprise: Surprise): number {
  let bits = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\ufffd') bits += 4 * STRANGE_BITS
    else bits += text[at] <= '\x7f' ? ASCII_BITS : surprise(text[at], text[at - 1] ?? ' ', text[at + 1] ?? ' ')
  }
  return bits
}

/** The likeliest encoding of bytes that are not Unicode. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = tellingWords(bytes)
  const opinions = chardet.analyse(sample)
  const scores = CANDIDATES.map(([encoding, surprise]) => {
    const confidence = opinions.find(({ name }) => name.toLowerCase() === encoding)?.confidence ?? 0
    const weight = BITS_A_CONFIDENCE_POINT * Math.min(sample.length / 100, 10)
    return totalSurprise(new TextDecoder(encoding).decode(sample), surprise) - confidence * weight
  })
  return CANDIDATES[scores.indexOf(Math.min(...scores))][0]
}
