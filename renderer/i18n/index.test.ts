import { afterEach, expect, test, vi } from 'vitest'
import { computed } from 'vue'
import { en } from './en.ts'
import { clockTime, dateAndTime, language, t, type MessageKey } from './index.ts'
import { ja } from './ja.ts'
import { chooseLanguage } from './language-choice.ts'

function messagesOf(catalogue: object, prefix = ''): [MessageKey, string][] {
  return Object.entries(catalogue).flatMap(([name, value]) =>
    typeof value === 'string' ? [[`${prefix}${name}` as MessageKey, value]] : messagesOf(value, `${prefix}${name}.`),
  )
}

const PLACEHOLDER = /\{(\w+)\}/g
const placeholdersOf = (message: string): string[] =>
  [...new Set(Array.from(message.matchAll(PLACEHOLDER), ([, name]) => name))].sort()

afterEach(() => {
  language.value = 'en'
  vi.restoreAllMocks()
})

test('both catalogues have the same messages with the same placeholders', () => {
  const outline = (catalogue: object): object =>
    Object.fromEntries(messagesOf(catalogue).map(([key, message]) => [key, placeholdersOf(message)]))
  expect(outline(ja)).toEqual(outline(en))
})

test.each([
  ['en', en],
  ['ja', ja],
] as const)('every message in %s compiles, and reads as it is written', (name, catalogue) => {
  language.value = name
  const complaints = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  for (const [key, message] of messagesOf(catalogue)) {
    const forms = message.split(' | ')
    expect(forms.length, key).toBeLessThanOrEqual(name === 'ja' ? 1 : 2)
    for (const [place, form] of forms.entries()) {
      const values: Record<string, string | number> = {
        ...Object.fromEntries(placeholdersOf(form).map((it) => [it, `<${it}>`])),
        count: place + 1,
      }
      expect(t(key, values), key).toBe(form.replace(PLACEHOLDER, (_, it: string) => String(values[it])))
    }
  }
  expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([])
})

test('text follows a change of language', () => {
  const text = computed(() => [t('corpus.recordings', { count: 1200 }), clockTime(4.2)])
  const date = computed(() => dateAndTime('2024-03-15T12:00:00', { dateStyle: 'long' }))
  expect(text.value).toEqual(['1,200 recordings', '4.2 s'])
  expect(date.value).toContain('March')
  language.value = 'ja'
  expect(text.value).toEqual(['録音1,200件', '4.2秒'])
  expect(date.value).toBe('2024年3月15日')
})

test.each([
  [['system', 'ja-JP', 'en'], 'ja'],
  [['system', 'de', 'en-GB', 'ja'], 'en'],
  [['en', 'ja-JP'], 'en'],
  [['ja', 'en-US'], 'ja'],
  [['system', 'jam', 'zh-CN'], 'en'],
])('the setting and system languages %j give %s', (tags, expected) => {
  expect(chooseLanguage(tags)).toBe(expected)
})
