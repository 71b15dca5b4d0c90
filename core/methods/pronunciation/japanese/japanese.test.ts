import { describe, expect, it } from 'vitest'
import { japaneseDictionaries } from '../../../runtime/files/japanese-files.ts'
import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import type { SpokenWord } from '../language.ts'
import { japanese } from './japanese.ts'
import { endsMora } from './kana.ts'
import { accentLexicon } from './lexicon.ts'
import { kanaOf, type JapaneseWord } from './morpheme.ts'
import { phraseTier } from './phrase-tier.ts'

const language = japanese(await japaneseDictionaries())
const phonesOf = (text: string): string =>
  language
    .read(text)
    .map(({ pronunciations }) => pronunciations[0]?.join('') ?? '?')
    .join(' ')

describe('reading Japanese', () => {
  it.each([
    ['私は学校へ行きます。', 'watashi wa gaclkoo e iki masU'],
    ['水を飲みましょう', 'mizu o nomi mashoo'],
    ['(F えー)\0雨', 'ee ame'],
    ['昨日はね、雨', 'kinoo wa ne ame'],
    ['先生が来た', 'seNsee ga kI ta'],
    ['ｺｰﾋｰとパーティー', 'koohii to paatii'],
    ["Watashi wa Tōkyō e ikimasu. Shimbun, matcha, kin'en", 'watashi wa tookyoo e ikimasU shiNbuN maclcha kiNeN'],
    ['NHKのzwrk', 'enueechIkee no ?'],
  ])('pronounces %s', (text, phones) => expect(phonesOf(text)).toBe(phones))

  it.each([
    ['3本', 'サンボン'],
    ['６００円', 'ロッピャクエン'],
    ['1,254人', 'センニヒャクゴジューヨニン'],
    ['二人', 'フタリ'],
    ['10分', 'ジュップン'],
    ['六回', 'ロッカイ'],
    ['8000万', 'ハッセンマン'],
    ['9月', 'クガツ'],
    ['20日', 'ハツカ'],
    ['0.5', 'レーテンゴ'],
  ])('reads the number %s as one word', (text, kana) => {
    expect(language.read(text).map(({ readings }) => kanaOf(readings[0]))).toEqual([kana])
  })

  it('offers other readings, and the voiced vowel beside the devoiced one', () => {
    const variants = (text: string): string[] => language.read(text)[0].pronunciations.map((phones) => phones.join(''))
    expect(variants('行った')).toEqual(expect.arrayContaining(['iclta', 'okonaclta']))
    expect(variants('好きだ')).toEqual(expect.arrayContaining(['sUki', 'suki']))
  })

  it('marks punctuation and unknown words, and passes over signs', () => {
    const words = language.read('「はい」、😀 iPhoneです')
    expect(words.map(({ label, isBeforeBreak, isUnknown }) => [label, !!isBeforeBreak, !!isUnknown])).toEqual([
      ['はい', true, false],
      ['iPhone', false, true],
      ['です', false, false],
    ])
  })

  it('takes a correction in kana, romaji or phones', () => {
    for (const typed of ['きょー', 'キョー', 'kyō', 'ky o o']) expect(language.parse(typed)).toEqual(['ky', 'o', 'o'])
    expect(language.parse('今日')).toBeUndefined()
  })

  it('finds the first, the last and no row of a lexicon', () => {
    const lexicon = accentLexicon(
      'あ\t名詞\tア\t1\t\nあい\t名詞\tアイ\t1\tC3\nあい\t副詞\tアイ\t0\t\nン\t名詞\t\t0\t\n',
    )
    expect(['あ', 'あい', 'ン', 'い', '!', '龠'].map((it) => lexicon(it).length)).toEqual([1, 2, 1, 0, 0, 0])
  })
})

const MORA_SECONDS = 0.12

/** The phrases of a synthetic utterance, given each mora's pitch in semitones; without any, it is whispered. */
function phrasesOf(text: string, semitones: number[] = []): string {
  let mora = 0
  const words = language.read(text).map((word): SpokenWord<JapaneseWord> => {
    const start = mora * MORA_SECONDS
    const phones = word.pronunciations[0].map((phone, i, all) => {
      const [from, to] = !endsMora(phone) ? [0, 0.3] : [i > 0 && !endsMora(all[i - 1]) ? 0.3 : 0, 1]
      const item = { start: (mora + from) * MORA_SECONDS, end: (mora + to) * MORA_SECONDS, text: phone }
      if (endsMora(phone)) mora++
      return item
    })
    return { word, start, end: mora * MORA_SECONDS, phones }
  })
  const length = Math.round((mora * MORA_SECONDS) / STEP_SECONDS)
  const pitchAt = (frame: number): number => semitones[Math.floor((frame * STEP_SECONDS) / MORA_SECONDS)] ?? 0
  const track = {
    f0Hz: Float32Array.from({ length }, (_, frame) => 120 * 2 ** (pitchAt(frame) / 12)),
    voiced: new Uint8Array(length).fill(Math.sign(semitones.length)),
    classes: new Uint8Array(length),
    intensityDb: new Float32Array(length),
  } as Track
  return phraseTier([words], track)
    .map(({ text }) => text)
    .join(' ')
}

describe('accent phrases', () => {
  it.each([
    ['雨が続きました', "ア'メガ ツズキマ'シタ"],
    ['食べた', "タ'ベタ"],
    ['考えた', "カンガ'エタ"],
    ['行くから', "イク'カラ"],
    ['経済的な', 'ケーザイテキナ'],
    ['食べない', "タベ'ナイ"],
    ['買わなかった', "カワナ'カッタ"],
    ['学校には', "ガッコーニ'ワ"],
    ['男の', 'オトコノ'],
    ['男が', "オトコ'ガ"],
    ['音声合成を', "オンセーゴ'ーセーオ"],
  ])('follow the dictionary without F0: %s', (text, phrases) => expect(phrasesOf(text)).toBe(phrases))

  it('let the contour overrule the dictionary', () => {
    expect(phrasesOf('マレーシアから', [3, 7, 7, 3, 0, -1, -1])).toBe("マレ'ーシアカラ")
    expect(phrasesOf('マレーシアから', [3, 6, 7, 7, 6.5, 6.5, 6])).toBe('マレーシアカラ')
  })

  it('let the contour join and part words', () => {
    expect(phrasesOf('名前を並べる', [1, 5, 6, 6, 5.7, 5.5, 5.3, 5])).toBe('ナマエオナラベル')
    expect(phrasesOf('名前を並べる', [1, 5, 6, 6, 2, 5, 5.5, 5])).toBe('ナマエオ ナラベル')
  })
})
