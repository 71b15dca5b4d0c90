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
  ['utf-16le', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', utf16be(`\ufeff${TEXT}`)],
])('decodes %s without guessing (%#)', (encoding, bytes) => {
  expect(decodeText(bytes)).toEqual({ text: TEXT, encoding, guessed: false })
})

test('says that an encoding other than Unicode is a guess', () => {
  // Escapes that only one encoding has, so that the region of whoever runs the test does not matter.
  const bytes = Buffer.from('\x1b$B$"\x1b(B')
  expect(decodeText(bytes)).toEqual({ text: 'あ', encoding: 'iso-2022-jp', guessed: true })
})

test('reads UTF-16 without a byte-order mark only when it is chosen', () => {
  expect(() => decodeText(utf16be(TEXT))).toThrow(/^line 1: .*UTF-16 without a byte-order mark/)
  expect(decodeText(utf16be(TEXT), 'utf-16be').text).toBe(TEXT)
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
  expect(() => decodeText(Buffer.concat([Buffer.from('\ufeffпривет\nмир'), Buffer.of(0xd0)]))).toThrow(
    /^line 2: .*utf-8/,
  )
  expect(() => decodeText(Buffer.from('some text\nand more\n\0\0\0\0 text'))).toThrow(/^line 3: .*zero bytes/)
})
