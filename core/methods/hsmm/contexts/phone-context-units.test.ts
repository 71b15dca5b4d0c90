import { expect, it } from 'vitest'
import { intervalsOf } from '../../annotation/syllables/testing/shipped-sets.ts'
import { intervals } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import type { ContextUnit } from '../units.ts'
import { contextUnits } from './context-units.ts'
import { fieldsOf, japaneseLabel, namesOf, phonesOf, recordingOf } from './testing/recordings.ts'

const phoneUnits = (phones: string, set?: string): ContextUnit[] =>
  contextUnits(recordingOf({ phone: intervalsOf(phones, 0.1) }, set), 'phone')

it('count Russian syllables and stresses', () => {
  const units = phoneUnits('pau m aa m a m yy l a r a m uu pau pau d aa pau', 'russian')
  expect(namesOf(units)).toBe('sil m aa m a m yy l a r a m uu pau d aa sil')
  expect(units[7].label).toMatch(/^m\^yy-l\+a=r\//)
  expect(fieldsOf(units[7])).toMatchObject({
    pV: -1,
    str: 0,
    Lstr: 1,
    strL: 1,
    strR: 2,
    sStr: 1,
    sStrF: 3,
    sStrB: -2,
  })
  expect(fieldsOf(units[7])).toMatchObject({
    gNs: 3,
    gbF: 2,
    gbB: 1,
    guB: 2,
    sbF: 4,
    sbB: 3,
    suB: 4,
    RbNs: 1,
    RbPz: 2,
  })
  expect(fieldsOf(units[15])).not.toHaveProperty('strL')
})

it.each([
  ['arpabet', 'B AH0 N AE1 N AH2', 'b ah n ae n ah', 'str', [0, 0, 1, 1, 2, 2]],
  ['ipa', 'b ə ˈn aː n ˌa', 'b ə n aː n a', 'str', [0, 0, 1, 1, 2, 2]],
  ['x-sampa', 'b @ n "{', 'b @ n {', 'str', [0, 0, 1, 1]],
  ['pinyin', 'n i3 h ǎo l ǜ', 'n i h ao l ü', 'lex', [3, 3, 3, 3, 4, 4]],
  ['ipa', 'm a˧˥ m a˥', 'm a m a', 'lex', ['˧˥', '˧˥', '˥', '˥']],
])('move the marks of %s in “%s” to the syllable', (set, phones, names, key, values) => {
  const units = phoneUnits(phones, set)
  expect(namesOf(units)).toBe(names)
  expect(units.map((unit) => fieldsOf(unit)[key])).toEqual(values)
})

it('take a tone that a person has retyped in its syllable', () => {
  const syllable = intervals(['ni2', 0.2], ['hao1', 0.4]).map((item, index) =>
    index === 0 ? { ...item, by: 'first' } : item,
  )
  const labels = recordingOf({ phone: intervalsOf('n i3 h ao3', 0.1), syllable }, 'pinyin')
  expect(
    contextUnits(labels, 'phone')
      .slice(0, 4)
      .map((unit) => fieldsOf(unit).lex),
  ).toEqual([2, 2, 3, 3])
})

it('find words, phrases that end at marks, and tones of other schemes', () => {
  const phone = intervalsOf('w eh1 l hh ah0 l ow1 jh ow1', 0.1)
  const word = intervals(['Well,', 0.3], ['hello', 0.7], ['Joe.', 0.9])
  const labels = recordingOf({ phone, word, tone: pointsOf('L+H*@0.15 H*@0.85') }, 'arpabet')
  labels.tiers[2].vocabulary = null
  const fields = fieldsOf(contextUnits(labels, 'phone')[4])
  expect(fields).toMatchObject({
    word: 'hello',
    wNs: 2,
    swF: 1,
    sStrW: -1,
    wrF: 1,
    wrB: 2,
    rNs: 3,
    ruF: 2,
    LwMark: '~2C',
  })
  expect(fields).toMatchObject({ Ltone: 'L~2BH~2A', toneR: 'H~2A', toneRs: 2 })
})

it('part a long talk into utterances at its long pauses', () => {
  const units = phoneUnits(`${'d aa pau d aa pau pau pau pau pau pau pau pau '.repeat(30)}d aa`, 'russian')
  expect(fieldsOf(units[63])).toMatchObject({ uNb: 2, buF: 2, LbPz: 1 })
  expect(fieldsOf(units[63])).not.toHaveProperty('RbNs')
})

const contexts = ['-1+1+4', '0+2+3', '1+3+2', '2+4+1'].map((mora) => japaneseLabel('a', mora))

it('keep HTS labels as they are, with their states merged', () => {
  const states = contexts.flatMap((label) => [2, 3, 4].map((state) => `${label}[${state}]`))
  const units = contextUnits(recordingOf({ phone: phonesOf(states) }, 'japanese'), 'phone')
  expect(units.map(({ label, end }) => [label, end])).toEqual(contexts.map((label, at) => [label, (3 * at + 3) / 10]))
})

it('add the extended contexts to HTS labels, and end as they did', () => {
  const tone = pointsOf('%L@0.01 A@0.18 L%@0.32 H%@0.39')
  const [, , third] = contextUnits(recordingOf({ phone: phonesOf(contexts), tone }, 'japanese'), 'phone')
  expect(third.label.startsWith(contexts[2])).toBe(true)
  expect(third.label.endsWith('/K:1+1-4')).toBe(true)
  expect(fieldsOf(third)).toMatchObject({ unit: 'at', tS: 2, tA: 1, tL: -1, tE: -1, aEnd: 'H' })
})

it('give the same labels when their own are imported', () => {
  const units = phoneUnits('sil d aa n a sil', 'russian')
  const phone = units.map(({ start, end, name, label }) => ({ start, end, text: name, context: label }))
  expect(contextUnits(recordingOf({ phone }, 'russian'), 'phone')).toEqual(units)
})
