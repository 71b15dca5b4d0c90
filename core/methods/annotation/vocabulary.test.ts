import { describe, expect, test } from 'vitest'
import { FormatError } from '../../errors.ts'
import { parseVocabulary } from './parse-vocabulary.ts'
import type { TierRole, TierType } from './tier.ts'
import { guessVocabulary, isKnownLabel, toggleMark } from './vocabulary.ts'
import { juncturesOf } from './xjtobi/breaks.ts'
import { pointsOf, SHIPPED_VOCABULARIES, shippedVocabulary } from './xjtobi/testing/labels.ts'
import { parseTone } from './xjtobi/tones.ts'

const [tones, breaks, segments] = ['tones', 'breaks', 'segments'].map((name) => shippedVocabulary(`x-jtobi-${name}`))

describe('the shipped vocabularies', () => {
  test('give every label of a point tier a key', () => {
    const entries = SHIPPED_VOCABULARIES.filter((vocabulary) => vocabulary !== segments).flatMap(
      ({ labels, marks, sequences }) => [...labels, ...marks, ...sequences],
    )
    expect(entries.filter(({ key }) => !key)).toEqual([])
  })

  test('agree with the grammar on what a label is', () => {
    for (const { text } of tones.labels) expect(parseTone(text)).toEqual({ base: text, marks: '' })
    for (const { text } of breaks.labels) {
      const texts = ['', '<F', '<D', '<F<D', '<D<F', '<F<F'].map((marks) => text + marks)
      for (const marked of texts) {
        expect(juncturesOf(pointsOf(marked)).unreadable.length === 0, marked).toBe(isKnownLabel(marked, breaks))
      }
    }
  })
})

describe('known labels', () => {
  test.each(['A', 'Ax', 'A?x', 'HL%!x?', ' H- ', 'H*+L', ']', 'L%LH%', 'L%x%L'])('include the tone "%s"', (text) => {
    expect(isKnownLabel(text, tones)).toBe(true)
  })

  test.each(['', 'x', 'a', 'Axx', 'xA', 'H*', 'L%L%'])('exclude the tone "%s"', (text) => {
    expect(isKnownLabel(text, tones)).toBe(false)
  })

  test('include fused segments, if each is known', () => {
    expect(['Q,k,U', '#,<cl>', 's,X', 's,'].map((text) => isKnownLabel(text, segments))).toEqual([
      true,
      true,
      false,
      false,
    ])
  })
})

test.each([
  ['A', 'x', tones, 'Ax'],
  ['A!', 'x', tones, 'Ax!'],
  ['A!x', '!', tones, 'Ax'],
  ['H*+L?', '?', tones, 'H*+L'],
  ['2+bp', '<F', breaks, '2+bp<F'],
  ['F<D', '<D', breaks, 'F'],
  ['', '<F', breaks, '<F'],
  ['<F', '<F', breaks, ''],
])('toggling on "%s" the mark %s', (text, mark, vocabulary, expected) => {
  expect(toggleMark(text, mark, vocabulary)).toBe(expected)
})

test.each<[string, TierType, TierRole | null, string | undefined]>([
  ['%L H- A L% oops', 'point', 'tone', 'x-jtobi-tones'],
  ['%L H*+L L%LH%', 'point', null, 'x-jtobi-tones'],
  ['H* L+H* L-L% H-', 'point', 'tone', 'tobi-tones'],
  ['1 2 3', 'point', 'break', 'x-jtobi-breaks'],
  ['1 1 3 1 4', 'point', 'break', 'tobi-breaks'],
  ['', 'point', 'tone', 'x-jtobi-tones'],
  ['', 'point', null, undefined],
  ['', 'interval', 'word', undefined],
  ['1 2 3', 'interval', null, undefined],
  ['1 2 3', 'point', 'tone', undefined],
  ['55 35 214', 'point', 'tone', undefined],
  ['# <cl> k o r e s,U #', 'interval', 'phone', 'x-jtobi-segments'],
  ['k a s a b o n i t a', 'interval', 'phone', undefined],
])('the vocabulary of "%s" (%s, %s) is %s', (labels, type, role, name) => {
  expect(guessVocabulary({ name: '', type, items: pointsOf(labels) }, role, SHIPPED_VOCABULARIES)?.name).toBe(name)
})

describe('a vocabulary file', () => {
  const least = { name: 'mine', title: 'Mine', labels: [{ text: 'H', key: 'h' }] }

  test('may have a byte-order mark, and need not list marks or sequences', () => {
    expect(parseVocabulary(`\uFEFF${JSON.stringify(least)}`)).toEqual({ ...least, marks: [], sequences: [] })
  })

  test.each([
    ['{\n"name": "a"\n"title": "b"}', /^line 3: not valid JSON/],
    [{ labels: undefined }, /^"labels": this field is required/],
    [{ marks: [{ text: '?', key: 'h' }] }, /^"marks", entry 1, "key": the key "h" already belongs to "H"/],
    [{ labels: [{ text: 'H' }, { text: 'H' }] }, /^"labels", entry 2: "H" is listed twice/],
    [{ labels: [{ text: 'H', key: 'Enter' }] }, /one printable character/],
    [{ marks: [{ text: '' }], sequences: [{ title: 's', labels: ['H', 'L'] }] }, /cannot be empty/],
    [{ sequences: [{ title: 's', labels: ['H', 'L'] }] }, /^"sequences", entry 1, "labels": "L" is not one of/],
    [{ grammar: 'x-jtobi' }, /^"role": .*needs a role/],
    ...Array.from(' +=-[],.', (key): [object, RegExp] => [{ labels: [{ text: 'H', key }] }, /is reserved/]),
  ])('is refused with the place and the cause: %j', (change, message) => {
    const text = typeof change === 'string' ? change : JSON.stringify({ ...least, ...change })
    expect(() => parseVocabulary(text)).toThrow(FormatError)
    expect(() => parseVocabulary(text)).toThrow(message)
  })
})
