/** Mandarin from hanzi or pinyin. Tones are those of the dictionary: only 一 and 不 show their sandhi. */
import { toCardinal } from 'n2words/zh-Hans-CN'
import { pinyin } from 'pinyin-pro'
import type { Language, Pronunciation, TextWord } from './language.ts'
import { pairsIn } from './notations.ts'
import { ipaOfPinyin, isPinyinPhone, phonesOfPinyin, withErhua } from './pinyin.ts'
import { BREAK, segmentsOf, tokensOf } from './tokens.ts'

const RUNS = /([\p{sc=Han}〇]+)|((?<![\p{sc=Latin}\p{M}\d:])\d+(?:,\d{3})*(?:\.\d+)?%?)/u
/** Words in which 儿 means a child, and is a syllable. */
const CHILD_BEFORE = /[女婴嬰幼孤胎健男患宠寵弃棄育少妻孙孫侄]$/
const CHILD_AFTER = /^[童子女科歌媳孙孫时時戏戲化]/
/** After these, 儿 is only a suffix. After any other character the sound decides. */
const TAKES_ERHUA =
  /[这這那哪点點会會块塊玩孩事门門气氣味弯彎边邊面头頭劲勁活空伴花鸟鳥片圈份样樣眼口今明昨个個角尖根儿盖蓋球画畫词詞曲天半下对對]$/
/** Words of one character whose readings differ in more than tone, and are both common. */
const TWO_READINGS = pairsIn(
  '地 de5,di4  得 de5,dei3,de2  还 hai2,huan2  长 chang2,zhang3  行 xing2,hang2  着 zhe5,zhao2  谁 shei2,shui2  这 zhe4,zhei4  那 na4,nei4  重 zhong4,chong2',
)
/** Interjections that are a nasal alone. */
const HUMMED = /^h?(m|ng?)(\d)$/

function readingsOfNumber(written: string, next: string): string[] {
  const [whole, fraction] = written.replace(/[,%]/g, '').split('.')
  const byDigit = (digits: string): string => [...digits].map((digit) => '零一二三四五六七八九'[Number(digit)]).join('')
  const cardinal =
    whole.length > 12 || /^0/.test(whole) ? byDigit(whole) : toCardinal(whole, { formal: false }).replace(/^一十/, '十')
  const readings = [
    cardinal,
    cardinal.replace(/^二(?=$|[百千万亿])/, '两'),
    byDigit(whole),
    byDigit(whole).replaceAll('一', '幺'),
  ]
  if (whole.length === 4 && next.startsWith('年')) readings.unshift(byDigit(whole))
  const [before, after] = [written.endsWith('%') ? '百分之' : '', fraction ? `点${byDigit(fraction)}` : '']
  return [...new Set(readings.slice(0, whole.length > 2 || whole === '2' ? undefined : 1))].map(
    (said) => before + said + after,
  )
}

/** For each character, in its context. */
function syllablesOf(hanzi: string): (Pronunciation | undefined)[] {
  return pinyin(hanzi, { type: 'array', toneType: 'num' }).map((syllable) =>
    phonesOfPinyin(syllable.replace(HUMMED, 'en$2')),
  )
}

/** A suffix belongs to the word before it, wherever the segmenter has put it. */
function wordsIn(hanzi: string): string[] {
  const words: string[] = []
  for (const word of segmentsOf(hanzi)) {
    const isSuffix = words.length > 0 && /^[儿兒]/.test(word) && !CHILD_AFTER.test(word.slice(1))
    if (isSuffix) words[words.length - 1] += word[0]
    if (!isSuffix || word.length > 1) words.push(isSuffix ? word.slice(1) : word)
  }
  return words
}

function readHanzi(hanzi: string): TextWord[] {
  const syllables = syllablesOf(hanzi)
  return wordsIn(hanzi).map((label) => {
    const characters = [...label]
    const own = syllables.splice(0, characters.length)
    if (!own.every((phones) => phones !== undefined)) return { label, pronunciations: [], isUnknown: true }
    let readings: Pronunciation[] = [[]]
    characters.forEach((character, i) => {
      const before = characters[i - 1]
      const mayBeSuffix =
        i > 0 && /[儿兒]/.test(character) && !CHILD_BEFORE.test(before) && !CHILD_AFTER.test(characters[i + 1] ?? '')
      const apart = readings.map((phones) => [...phones, ...own[i]])
      readings = mayBeSuffix ? [...readings.map(withErhua), ...(TAKES_ERHUA.test(before) ? [] : apart)] : apart
    })
    const others = (TWO_READINGS.get(label)?.split(',') ?? []).map((it) => phonesOfPinyin(it) ?? [])
    const toneless = (phones: Pronunciation): string => phones.join().replace(/\d/g, '')
    return { label, pronunciations: [...readings, ...others.filter((it) => toneless(it) !== toneless(readings[0]))] }
  })
}

function read(written: string): TextWord[] {
  // Corpora of read speech mark prosodic boundaries with #1 to #4.
  const text = written.replace(/#[1-4]/g, '').replace(/[０-９Ａ-Ｚａ-ｚ％]/g, (wide) => wide.normalize('NFKC'))
  const unmarked = /[a-zü][1-5]|[\u0300\u0301\u0304\u030c]/i.test(text.normalize('NFD')) ? '5' : ''
  const words: TextWord[] = []
  // The split gives other text, hanzi and numbers in turn.
  text.split(RUNS).forEach((run: string | undefined, i, runs) => {
    const last = words.at(-1)
    if (!run) return
    if (i % 3 === 1) words.push(...readHanzi(run))
    else if (i % 3 === 2) {
      const readings = readingsOfNumber(run, runs.slice(i + 1, i + 3).join(''))
      words.push({ label: run, pronunciations: readings.map((said) => syllablesOf(said).flatMap((it) => it ?? [])) })
    } else {
      if (last && BREAK.test(/^[^\p{L}]*/u.exec(run)?.[0] ?? '')) last.isBeforeBreak = true
      for (const { text: label, isBeforeBreak } of tokensOf(run)) {
        const phones = phonesOfPinyin(label, unmarked)
        const host = /^r5?$/.test(label) ? words.at(-1) : undefined
        if (host)
          Object.assign(host, {
            label: host.label + label,
            pronunciations: host.pronunciations.map(withErhua),
            isBeforeBreak,
          })
        else words.push({ label, pronunciations: phones ? [phones] : [], isUnknown: !phones, isBeforeBreak })
      }
    }
  })
  return words
}

export const MANDARIN: Language = {
  phoneSet: 'pinyin',
  read,
  // Each syllable is a morpheme, and begins as a word does.
  ipaOf: (phone, previous) => `${/\d$/.test(previous ?? '') ? '.' : ''}${ipaOfPinyin(phone, previous)}`,
  parse(typed) {
    const parts = typed.trim().toLowerCase().split(/\s+/)
    if (parts.every(isPinyinPhone)) return parts
    const syllables = parts.map((part) => phonesOfPinyin(part))
    return syllables.every((phones) => phones !== undefined) ? syllables.flat() : undefined
  },
}
