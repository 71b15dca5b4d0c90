import { expect, test } from 'vitest'
import { detectEncoding } from './chardetng.ts'

const inLabelFile = (label: Buffer): Buffer =>
  Buffer.concat([Buffer.from('xmin = 0\ntext = "'), label, Buffer.from('"\n')])

// The bytes are iconv's.
test.each([
  ['JP', 'ソーダ表示', '835c815b835f955c8ea6'],
  ['JP', '水をマレーシアから買う', '908582f0837d838c815b8356834182a982e7948382a4'],
  ['JP', '音声', '89b990ba'],
  ['JP', 'あ', '82a0'],
  ['JP', '水をマレーシアから買う', 'bfe5a4f2a5dea5eca1bca5b7a5a2a4aba4e9c7e3a4a6'],
  ['JP', 'です', 'a4c7a4b9'],
  ['CN', '卡尔普陪外孙玩滑梯', 'bfa8b6fbc6d5c5e3cde2cbefcde6bbacccdd'],
  ['CN', '你好', 'c4e3bac3'],
  ['CN', '我们，中国', 'ced2c3c7a3acd6d0b9fa'],
  ['FR', 'café', '636166e9'],
  ['FR', 'Größe über', '4772f6df6520fc626572'],
  ['FR', 'à', 'e0'],
  ['FR', 'it’s “so”', '697492732093736f94'],
  ['FR', 'été', 'e974e9'],
  ['FR', 'ação', '61e7e36f'],
  ['RU', 'привет мир', 'eff0e8e2e5f220ece8f0'],
  ['RU', 'привет мир', 'd0d2c9d7c5d420cdc9d2'],
  ['RU', 'Москва', 'cceef1eae2e0'],
  ['RU', 'Москва', 'edcfd3cbd7c1'],
  ['RU', 'мама', 'ece0ece0'],
  ['RU', 'мама', 'cdc1cdc1'],
  ['RU', 'привет мир', 'afe0a8a2a5e220aca8e0'],
])('in %s, finds the encoding of the one label %s', (region, label, hex) => {
  const bytes = inLabelFile(Buffer.from(hex, 'hex'))
  expect(new TextDecoder(detectEncoding(bytes, region)).decode(bytes)).toContain(`"${label}"`)
})

test('follows a character from one piece of a long file into the next, and reads to the end', () => {
  const utf8 = Buffer.from('あ'.repeat(50_000))
  expect(detectEncoding(utf8, 'JP')).toBe('UTF-8')
  expect(detectEncoding(Buffer.concat([Buffer.alloc(200_000, ' '), Buffer.from('82a0', 'hex')]), 'JP')).toBe(
    'Shift_JIS',
  )
})
