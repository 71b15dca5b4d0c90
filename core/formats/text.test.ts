import { expect, test } from 'vitest'
import { UsageError } from '../errors.ts'
import { decodeText } from './text.ts'

const TEXT = 'text = "ʃə 音 𠀀"\n0.5\n'
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16()

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-8', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
  ['utf-8', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
  ['utf-16le', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', utf16be(TEXT)],
  ['utf-16be', utf16be(`\ufeff${TEXT}`)],
])('decodes %s without guessing (%#)', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, guessed: false })
})

// The bytes are iconv's.
test.each([
  ['shift_jis', 'ソーダ表示', '835c815b835f955c8ea6'],
  ['shift_jis', '水をマレーシアから買う', '908582f0837d838c815b8356834182a982e7948382a4'],
  ['shift_jis', '音声', '89b990ba'],
  ['shift_jis', 'あ', '82a0'],
  ['euc-jp', '水をマレーシアから買う', 'bfe5a4f2a5dea5eca1bca5b7a5a2a4aba4e9c7e3a4a6'],
  ['euc-jp', 'です', 'a4c7a4b9'],
  ['gb18030', '卡尔普陪外孙玩滑梯', 'bfa8b6fbc6d5c5e3cde2cbefcde6bbacccdd'],
  ['gb18030', '你好', 'c4e3bac3'],
  ['gb18030', '我们，中国', 'ced2c3c7a3acd6d0b9fa'],
  ['windows-1252', 'café', '636166e9'],
  ['windows-1252', 'Größe über', '4772f6df6520fc626572'],
  ['windows-1252', 'à', 'e0'],
  ['windows-1252', 'it’s “so”', '697492732093736f94'],
  ['windows-1252', 'été', 'e974e9'],
  ['windows-1252', 'ação', '61e7e36f'],
  ['windows-1251', 'привет мир', 'eff0e8e2e5f220ece8f0'],
  ['koi8-r', 'привет мир', 'd0d2c9d7c5d420cdc9d2'],
  ['windows-1251', 'Москва', 'cceef1eae2e0'],
  ['koi8-r', 'Москва', 'edcfd3cbd7c1'],
  ['windows-1251', 'мама', 'ece0ece0'],
  ['koi8-r', 'мама', 'cdc1cdc1'],
  ['ibm866', 'привет мир', 'afe0a8a2a5e220aca8e0'],
])('guesses %s from the one label %s', (encoding, label, hex) => {
  const bytes = Buffer.concat([Buffer.from('xmin = 0\ntext = "'), Buffer.from(hex, 'hex'), Buffer.from('"\n')])
  expect(decodeText(bytes)).toEqual({ text: `xmin = 0\ntext = "${label}"\n`, encoding, guessed: true })
})

test('follows the chosen encoding, unless the file marks its own', () => {
  expect(decodeText(Buffer.from([0x61, 0xe8]), 'CP1250')).toEqual({
    text: 'ač',
    encoding: 'windows-1250',
    guessed: false,
  })
  expect(decodeText(Buffer.from('\ufeffč'), 'latin-1').text).toBe('č')
  expect(() => decodeText(Buffer.from('a'), 'klingon')).toThrow(UsageError)
  expect(() => decodeText(Buffer.from('a\n\xe8 ', 'latin1'), 'utf-8')).toThrow(
    'line 2: the bytes here are not valid utf-8',
  )
})

test('refuses damaged UTF-8 and binary data, with the line', () => {
  expect(() => decodeText(Buffer.concat([Buffer.from('привет\nмир'), Buffer.of(0xd0)]))).toThrow(/^line 2: .*utf-8/)
  expect(() => decodeText(Buffer.from('some text\nand more\n\0\0\0\0 text'))).toThrow(/^line 3: .*zero bytes/)
})
