/** Numbers in digits or kanji, with the sound changes before a counter. */
import { pairsIn } from '../notations.ts'
import { morasOf, phonesOf } from './kana.ts'
import type { Morpheme, Reading } from './morpheme.ts'

const NUMERALS = '〇一二三四五六七八九'
const GROUPS = ['', '万', '億', '兆']
/** With an apostrophe after the accented mora. Of several, the likeliest is first. */
const SOUNDS =
  pairsIn(`〇 ゼ'ロ,レ'ー,マル  零 レ'ー  一 イチ'  二 ニ'  三 サン  四 ヨ'ン,シ'  五 ゴ'  六 ロク'  七 ナ'ナ,シチ'  八 ハチ'  九 キュ'ー,ク'
  十 ジュ'ー  百 ヒャク'  千 セ'ン  万 マ'ン  億 オ'ク  兆 チョ'ー  何 ナ'ン  数 ス'ー  幾 イ'ク  点 テン
  二十 ニ'ジュー  三十 サ'ンジュー  四十 ヨ'ンジュー  五十 ゴジュ'ー  六十 ロクジュ'ー  七十 ナナ'ジュー  八十 ハチジュ'ー  九十 キュ'ージュー
  二百 ニヒャク'  三百 サ'ンビャク  四百 ヨ'ンヒャク  五百 ゴヒャク'  六百 ロッピャク'  七百 ナナ'ヒャク  八百 ハッピャク'  九百 キュ'ーヒャク
  一千 イッセ'ン  二千 ニセ'ン  三千 サンゼ'ン  四千 ヨンセ'ン  五千 ゴセ'ン  六千 ロクセ'ン  七千 ナナセ'ン  八千 ハッセ'ン  九千 キューセ'ン
  何十 ナ'ンジュー  何百 ナ'ンビャク  何千 ナンゼ'ン`)
/** Whole numbers with their counter. */
const NATIVE =
  pairsIn(`一人 ヒト'リ  二人 フタリ'  一つ ヒト'ツ  二つ フタツ'  三つ ミッツ'  四つ ヨッツ'  五つ イツ'ツ  六つ ムッツ'  七つ ナナ'ツ
  八つ ヤッツ'  九つ ココ'ノツ  幾つ イ'クツ  一日 イチニチ',ツイタチ'  二日 フツカ  三日 ミッカ  四日 ヨッカ  五日 イツカ  六日 ムイカ  七日 ナノカ  八日 ヨーカ
  九日 ココノカ'  十日 トーカ  十四日 ジュ'ーヨッカ  二十日 ハツカ  二十四日 ニ'ジューヨッカ  二十歳 ハ'タチ,ニジュ'ッサイ  一晩 ヒト'バン  二晩 フタ'バン`)
/** The last digit with its counter. */
const IRREGULAR = pairsIn(
  '四人 ヨ  四年 ヨ  四円 ヨ  四時 ヨ  四時間 ヨ  四月 シ  七月 シチ  九月 ク  七時 シチ  九時 ク  九時間 ク  七日 シチ  九日 ク',
)
const VOICED_AFTER_NASAL = pairsIn('本 ボン  杯 バイ  匹 ビキ  階 ガイ  軒 ゲン  足 ゾク')
/** The last moras of numerals that close into a geminate before a voiceless consonant. */
const ENDINGS = {
  ten: /(?<=ジュ)ー$/,
  beforeCoronal: /(?<=[イハ])チ$|(?<=ジュ)ー$/,
  all: /(?<=[イハ])チ$|(?<=ジュ)ー$|(?<=[ロャ])ク$/,
}

export const isNumeral = (text: string): boolean => /^[\d〇零一二三四五六七八九十百千万億兆何数幾]+$/.test(text)

const digitByDigit = (digits: string): string => digits.replace(/\d/g, (digit) => NUMERALS[Number(digit)])

function inKanji(digits: string): string {
  if (digits.startsWith('0') || digits.length > 4 * GROUPS.length) return digitByDigit(digits)
  const groups = digits.match(/\d{1,4}(?=(?:\d{4})*$)/g) ?? []
  const said = groups.map((group, i) => {
    const places = [...group].map((digit, k) => {
      const place = ['', '十', '百', '千'][group.length - 1 - k]
      return digit === '0' ? '' : (digit === '1' && place ? '' : digitByDigit(digit)) + place
    })
    return Number(group) > 0 ? places.join('') + GROUPS[groups.length - 1 - i] : ''
  })
  return said.join('')
}

function numeral(spelling: string, marked: string, part = '名詞,数'): Morpheme {
  const accent = marked.includes("'") ? morasOf(marked.split("'")[0]).length : 0
  return { spelling, kana: marked.replace("'", ''), part, accents: [accent], sandhi: '' }
}

/** The two as they are said together. */
function joined(number: Morpheme, counter: Morpheme): Morpheme[] {
  const irregular = IRREGULAR.get(number.spelling + counter.spelling)
  if (irregular) return [{ ...number, kana: irregular }, counter]
  const onset = phonesOf(counter.kana)?.[0] ?? ''
  // Loans such as ヘクタール keep their h, and only ten closes before キロ and the like.
  const isLoan = /^[ァ-ヶ]{2}/.test(counter.spelling)
  const hardens = /^[hf]/.test(onset) && !isLoan
  const hardened = hardens
    ? { ...counter, kana: `${counter.kana[0]}\u309a${counter.kana.slice(1)}`.normalize() }
    : counter
  const ending = /^(?:[st]|ch)/.test(onset) ? ENDINGS.beforeCoronal : isLoan ? ENDINGS.ten : ENDINGS.all
  if ((hardens || /^(?:[kstp]|ch)/.test(onset)) && ending.test(number.kana))
    return [{ ...number, kana: number.kana.replace(ending, 'ッ') }, hardened]
  if (!number.kana.endsWith('ン')) return [number, counter]
  const voiced = VOICED_AFTER_NASAL.get(counter.spelling)
  if (voiced) return [number, number.spelling === '四' ? counter : { ...counter, kana: voiced }]
  return [number, hardened]
}

/** @param written digits with any commas and a decimal point, kanji numerals, or both */
export function readNumber(written: string, counter?: Morpheme): Reading[] {
  const kanji = written
    .replaceAll(',', '')
    .replace(/^0(?=\.)/, '零')
    .replace(/\.(\d+)/g, (_, fraction: string) => `点${digitByDigit(fraction)}`)
    .replace(/\d+/g, inKanji)
    // Years are often written place by place: 二〇二四.
    .replace(/^[一二三四五六七八九][〇一二三四五六七八九]{3}$/, (year) =>
      inKanji([...year].map((it) => NUMERALS.indexOf(it)).join('')),
    )
  const native = NATIVE.get(kanji + (counter?.spelling ?? ''))
  if (native) return native.split(',').map((marked) => [numeral(kanji, marked, '名詞,副詞可能')])
  const places = (kanji.match(/[一二三四五六七八九何][十百千]|./g) ?? []).flatMap((it) =>
    SOUNDS.has(it) ? it : [...it],
  )
  const soundsOf = (place: string): string[] => SOUNDS.get(place)?.split(',') ?? []
  if (!places.every((place) => SOUNDS.has(place))) return []
  // The names of months are accented on their last mora.
  const said = counter?.spelling === '月' ? { ...counter, accents: [2], sandhi: 'C1' } : counter
  return soundsOf(places[places.length - 1])
    .slice(0, counter ? 1 : undefined)
    .map((last) => {
      const parts = places.map((place, i) => {
        const marked = i === places.length - 1 ? last : soundsOf(place)[0]
        return i > 0 && /[万億兆点]/.test(place)
          ? { ...numeral(place, marked, '名詞,接尾'), sandhi: place === '点' ? 'C3' : 'C1' }
          : numeral(place, marked)
      })
      return [...parts, ...(said ? [said] : [])].reduce<Reading>((before, next) => {
        const last = before.at(-1)
        return last && next.part !== '名詞,数' ? [...before.slice(0, -1), ...joined(last, next)] : [...before, next]
      }, [])
    })
}
