/** Between katakana and the phones of Open JTalk and JSUT, in which a long vowel is two, and a devoiced one a capital. */
import type { Pronunciation } from '../language.ts'
import { pairsIn } from '../notations.ts'

const VOWELS = 'aiueo'
/** For each onset, its moras with a, i, u, e and o. */
const ROWS =
  pairsIn(`- ア,イ,ウ,エ,オ  k カ,キ,ク,ケ,コ  g ガ,ギ,グ,ゲ,ゴ  s サ,スィ,ス,セ,ソ  z ザ,ズィ,ズ,ゼ,ゾ  t タ,ティ,トゥ,テ,ト
  d ダ,ディ,ドゥ,デ,ド  n ナ,ニ,ヌ,ネ,ノ  h ハ,ヒ,,ヘ,ホ  b バ,ビ,ブ,ベ,ボ  p パ,ピ,プ,ペ,ポ  m マ,ミ,ム,メ,モ  y ヤ,,ユ,イェ,ヨ
  r ラ,リ,ル,レ,ロ  w ワ,ウィ,,ウェ,ウォ  sh シャ,シ,シュ,シェ,ショ  j ジャ,ジ,ジュ,ジェ,ジョ  ch チャ,チ,チュ,チェ,チョ
  ts ツァ,ツィ,ツ,ツェ,ツォ  f ファ,フィ,フ,フェ,フォ  v ヴァ,ヴィ,ヴ,ヴェ,ヴォ  ky キャ,,キュ,キェ,キョ  gy ギャ,,ギュ,ギェ,ギョ
  ny ニャ,,ニュ,ニェ,ニョ  hy ヒャ,,ヒュ,ヒェ,ヒョ  by ビャ,,ビュ,ビェ,ビョ  py ピャ,,ピュ,ピェ,ピョ  my ミャ,,ミュ,ミェ,ミョ
  ry リャ,,リュ,リェ,リョ  ty テャ,,テュ,,テョ  dy デャ,,デュ,,デョ  fy フャ,,フュ,,フョ  kw クヮ,,,,  gw グヮ,,,,`)
const PHONES = new Map<string, Pronunciation>([
  ['ン', ['N']],
  ['ッ', ['cl']],
  ...[...ROWS].flatMap(([onset, row]) =>
    row.split(',').flatMap((kana, i): [string, Pronunciation][] => {
      return kana ? [[kana, onset === '-' ? [VOWELS[i]] : [onset, VOWELS[i]]]] : []
    }),
  ),
])
const KANA = new Map([...PHONES].map(([kana, phones]) => [phones.join(''), kana]))
const SAME_SOUND = pairsIn('ヲ オ  ヂ ジ  ヅ ズ  ヰ イ  ヱ エ  ヵ カ  ヶ ケ')
const FULL_SIZE = pairsIn('ァ ア  ィ イ  ゥ ウ  ェ エ  ォ オ  ャ ヤ  ュ ユ  ョ ヨ  ヮ ワ')
const IPA =
  pairsIn(`u ɯ  I i̥  U ɯ̥  N ɴ  cl ʔ  g ɡ  sh ɕ  j dʑ  ch tɕ  f ɸ  r ɾ  y j  ky kj  gy ɡj  ny nj  hy ç  by bj  py pj  my mj
  ry ɾj  ty tj  dy dj  fy ɸj  gw ɡw`)
const VOICELESS = /^(?:[kstphf]|ch)/

export const isPhone = (label: string): boolean => ROWS.has(label) || /^(?:[aiueoAIUEON]|cl)$/.test(label)
export const endsMora = (phone: string): boolean => /^(?:[aiueoAIUEONQH:]|cl)$/.test(phone)

export const asKatakana = (text: string): string =>
  text.replace(/[ぁ-ゖゝゞ]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x60))

/** The moras of katakana, each as it sounds. A small letter that makes no mora with the one before is one itself. */
export function morasOf(katakana: string): string[] {
  const moras: string[] = []
  for (const written of katakana) {
    const [letter, last] = [SAME_SOUND.get(written) ?? written, moras.at(-1) ?? '']
    if (last && PHONES.has(last + letter)) moras[moras.length - 1] += letter
    else if (/[ヽヾ]/.test(letter))
      moras.push((last.normalize('NFD').charAt(0) + (letter === 'ヾ' ? '\u3099' : '')).normalize())
    else moras.push(FULL_SIZE.get(letter) ?? letter)
  }
  return moras
}

/** Undefined unless all of it is katakana. */
export function phonesOf(katakana: string): Pronunciation | undefined {
  const phones: Pronunciation = []
  for (const mora of morasOf(katakana)) {
    const own = mora === 'ー' ? phones.slice(-1) : PHONES.get(mora)
    if (!own) return undefined
    phones.push(...own)
  }
  return phones.length > 0 ? phones : undefined
}

/** The katakana of one mora's phones. `before` is the phone before it in the same word. */
export function kanaOfMora(phones: Pronunciation, before = ''): string {
  const plain = phones.join('').replace(/[AIUEO]/, (vowel) => vowel.toLowerCase())
  if (/^[H:]$/.test(plain) || (VOWELS.includes(plain) && plain === before.toLowerCase())) return 'ー'
  return KANA.get(plain === 'Q' ? 'cl' : plain) ?? KANA.get(plain.slice(-1)) ?? 'ウ'
}

/**
 * A close vowel loses its voice between voiceless consonants, though seldom in two moras running, and so does the u of a
 * final す.
 * @param next the phone after the word; none before a pause
 */
export function devoiced(phones: Pronunciation, next?: string): Pronunciation {
  const said = [...phones]
  for (let i = said.length - 1; i > 0; i--) {
    const after = said[i + 1] ?? next
    const isShutIn = after === undefined ? said[i - 1] + said[i] === 'su' : VOICELESS.test(after)
    if (/^[iu]$/.test(said[i]) && VOICELESS.test(said[i - 1]) && isShutIn && !/^[IU]$/.test(said[i + 2] ?? ''))
      said[i] = said[i].toUpperCase()
  }
  return said
}

/** A geminate, a moraic nasal and a devoiced vowel sound like their neighbours. */
export function ipaOf(phone: string, before = '', after = ''): string {
  if (phone === 'cl' && after && !endsMora(after)) return ipaOf(after).charAt(0)
  if (phone === 'N') return /^[pbm]/.test(after) ? 'm' : /^(?:[tdnzjr]|ch)/.test(after) ? 'n' : 'ŋ'
  if (/^[IU]$/.test(phone) && before)
    return /^(?:t?s|[sc]h|f)$/.test(before) ? ipaOf(before).slice(-1) : phone === 'I' ? 'ç' : 'x'
  if (phone === 'h' && /^i$/i.test(after)) return 'ç'
  return IPA.get(phone) ?? phone.toLowerCase()
}
