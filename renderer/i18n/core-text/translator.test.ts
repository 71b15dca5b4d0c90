import { afterEach, expect, test } from 'vitest'
import { computed } from 'vue'
import { language } from '../index.ts'
import { figureInLanguage } from './figure-text.ts'
import { historyText } from './history-text.ts'
import { coreText } from './index.ts'

afterEach(() => void (language.value = 'en'))

function inJapanese(text: string): string {
  language.value = 'ja'
  return coreText(text)
}

test('a text follows the language at once', () => {
  const shown = computed(() => coreText('the file is empty'))
  expect(shown.value).toBe('the file is empty')
  language.value = 'ja'
  expect(shown.value).toBe('ファイルが空です')
})

test.each([
  [
    'C:\\a. b\\line 3: x.lab: line 3: this row has no time',
    'C:\\a. b\\line 3: x.lab: 3行目：この行には時刻がありません',
  ],
  ['Cancelled. Nothing was imported.', '中止しました。何も読み込んでいません。'],
  ['Cancelled. Something new.', '中止しました。Something new.'],
  ['line 2: something new', '2行目：something new'],
  [
    'line 9: the file ends before the end time of interval 2 of tier "word"',
    '9行目：層「word」の区間2の終了時刻の前でファイルが終わっています',
  ],
  ['Another class is named "the file is empty".', '「the file is empty」という名前のクラスがほかにあります。'],
  ['Another class is named "$& {name}".', '「$& {name}」という名前のクラスがほかにあります。'],
  [
    '2 of its 9 parts are left out: a (is empty), b of c (hidden)',
    '9部分のうち2部分を除外します：a（空です）, cのb（隠しファイルです）',
  ],
  ['byte 4: the time of point 1 of tier "a" is not a number', 'バイト位置4：層「a」の点1の時刻が数値ではありません'],
  ['line 8: the number of intervals of tier "a" cannot be -1', '8行目：層「a」の区間の数に-1は使えません'],
  ['If a pause follows: no H- (3 of 4 phrases)', '後にポーズがある場合：H-なし（4句中3句）'],
  ['Noise: permission denied', 'Noise: アクセス権がありません'],
  ['Is the phone 2 moras before its phrase’s A?', '当該音素は句のAの2モーラ前か？'],
  ['Neither this nor that is known to the catalogue.', 'Neither this nor that is known to the catalogue.'],
  ['', ''],
])('%s', (english, japanese) => expect(inJapanese(english)).toBe(japanese))

test('a text with very many readings is given up, and stays whole', () => {
  for (const piece of ['a: ', '. ', 'Is the ', '1 of ', 'line 1: ', '" (', 'Cancelled. ']) {
    const text = `Is ${piece.repeat(1500)}?`
    expect(inJapanese(text)).toBe(text)
  }
})

test('a long list of names does not keep a message from being translated', () => {
  const names = Array.from({ length: 500 }, (_, index) => `speaker ${index}`).join(', ')
  expect(inJapanese(`/a.tonewright: there is no speaker "x". Its speakers are: ${names}.`)).toBe(
    `/a.tonewright: 話者「x」はいません。登録されている話者：${names}。`,
  )
})

test('an edit reads in the present language, whichever it was stored in', () => {
  language.value = 'ja'
  const stored = historyText('Move a point in pause')
  expect(stored).toMatch(/^[^a-z]*pause[^a-z]+$/)
  expect(historyText('Find syllables')).toBe('音節を検出')
  language.value = 'en'
  expect(historyText(stored)).toBe('Move a point in pause')
})

test('a figure keeps the user’s labels', () => {
  language.value = 'ja'
  const svg = '<svg aria-label="Mean mountains"><text x="1">Fitted</text><text>All</text></svg>'
  expect(figureInLanguage(svg, ['All'])).toBe(
    '<svg aria-label="平均の山形"><text x="1">推定値</text><text>All</text></svg>',
  )
})
