import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { intervalsOf } from '../../annotation/syllables/testing/shipped-sets.ts'
import { htsPhones, intervals } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { UNIT_KINDS, type ContextUnit } from '../units.ts'
import { contextUnits } from './context-units.ts'
import { decodeValue, encodeValue } from './label-values.ts'
import { fieldsOf, japaneseLabel, phonesOf, recordingOf } from './testing/recordings.ts'

const namesOf = (units: ContextUnit[]): string => units.map(({ name }) => name).join(' ')
const phoneUnits = (phones: string, set?: string): ContextUnit[] =>
  contextUnits(recordingOf({ phone: intervalsOf(phones, 0.1) }, set), 'phone')

describe('prosodic units', () => {
  it.each([
    ['%L H- A L% %L A L% H%', 'sm ma al SP sa at th'],
    ['%L L% %L L% pH HL% %L H- L%', 'sl SP st tp pi SP sm ml'],
    ['%L H- L% pL LH% %L@1.2 A@1.2 L% %L@1.6 A@1.6 L% pH pL HLH%', 'sm mt tq qj SP bl SP bt tp pq qk'],
    ['L%@0.25 FH FL %L A %L@1.3 A@1.3 %L H-', 'yl FH FL sa az bz sm mz'],
    ['H%@0.25', 'yh'],
  ])('of %s are those of the paper’s Table 2', (tones, names) => {
    const units = contextUnits(recordingOf({ tone: pointsOf(tones) }, undefined, 4), 'prosodic')
    expect(namesOf(units.filter(({ name }) => name !== 'SL'))).toBe(names)
  })

  it('are a fragment where a short stretch between pauses has no tones', () => {
    const word = intervals(['a', 0.5], ['', 0.7], ['a', 0.9], ['', 1.1], ['a', 1.5])
    const units = contextUnits(recordingOf({ word, tone: pointsOf('%L@0 L%@0.5 %L@1.1 L%@1.5') }), 'prosodic')
    expect(namesOf(units)).toBe('sl PZ yz PZ sl')
  })

  it('have phrases, breath groups and fillers from a tone tier alone', () => {
    const tone = pointsOf('%L@0.2 H- A L% %L@0.9 H- L% H% FL@2.5 %L@2.7 A L%')
    const units = contextUnits(recordingOf({ tone }, undefined, 3.5), 'prosodic')
    expect(namesOf(units)).toBe('SL sm ma al SP sm mt th PZ FL sa al SL')
    expect(units.filter(({ kind }) => kind === 'pause')).toHaveLength(3)
    expect(units[6].label).toMatch(/^SP\^sm-mt\+th=PZ\//)
    expect(fieldsOf(units[6])).toMatchObject({ aA: 0, aH: 1, aEnd: 'H', LaA: 1, RaKind: 'FL', AbF: 1, aMs: 6 })
    expect(fieldsOf(units[6])).toMatchObject({ abF: 2, abB: 1, Ljoin: 1, Rjoin: 0, buF: 1, buB: 2, uNa: 4 })
    expect(fieldsOf(units[8])).toMatchObject({ LaEnd: 'H', RaKind: 'FL', LbNa: 2, RbNa: 2 })
  })

  it('take moras and accents from HTS labels, although the tones stray over the boundary', () => {
    const phone = htsPhones([
      { moras: 4, type: 2 },
      { moras: 3, type: 3, question: true },
    ])
    const tone = pointsOf('%L@0.02 A@0.3 L%@0.72 %L@0.72 H-@0.9 L%@1.05')
    const units = contextUnits(recordingOf({ phone, tone }, 'japanese'), 'prosodic')
    expect(namesOf(units)).toBe('SL sa al sm ml')
    expect(fieldsOf(units[2])).toMatchObject({ aNm: 4, aAcc: 2, RaNm: 3, RaAcc: 0, from: 4, to: 0, span: 4, bNm: 7 })
    expect(fieldsOf(units[3])).toMatchObject({ aNm: 3, aQ: 1, ambF: 5, ambB: 3 })
  })

  it('use a labeller’s break indices, and never drafted ones, which rest on F0', () => {
    const word = intervals(["あ'めが", 0.6], ['ふる', 1])
    const tone = pointsOf('%L@0 A@0.2 L%@0.6 %L@0.6 H-@0.8 L%@1')
    const breaks = pointsOf('2@0.6 3@1')
    const second = (items: typeof breaks): object =>
      fieldsOf(contextUnits(recordingOf({ word, tone, break: items }), 'prosodic')[2])
    expect(second(breaks)).toMatchObject({ aBI: 3, LaBI: 2, LaAcc: 1, LaNm: 3, aNm: 2 })
    expect(second(breaks.map((item) => ({ ...item, draft: true })))).toEqual(second([]))
  })

  it('are broken where the tones make no sense, and missing without X-JToBI tones', () => {
    const labels = recordingOf({ tone: pointsOf('%L A H- L%') }, undefined, 1)
    expect(contextUnits(labels, 'prosodic').map(({ kind }) => kind)).toEqual([
      'pause',
      'speech',
      'broken',
      'speech',
      'pause',
    ])
    expect(contextUnits({ ...labels, tiers: [{ ...labels.tiers[0], vocabulary: null }] }, 'prosodic')).toEqual([])
    expect(contextUnits(labels, 'phone')).toEqual([])
  })
})

describe('phone units', () => {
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
})

const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 60 }),
  fc.string({ maxLength: 4 }),
  fc.constantFrom('xx', 'sil', ''),
)

describe('any labels', () => {
  it('keep distinct texts distinct, and clear of HTS’s syntax', async () => {
    const property = fc.property(fc.uniqueArray(anyText, { maxLength: 20 }), (texts) => {
      const values = texts.map(encodeValue)
      expect(new Set(values).size).toBe(texts.length)
      for (const value of values) expect(value).toMatch(/^(?:[0-9A-Za-z~]|[^\p{ASCII}\s])+$/u)
      texts.forEach((text, at) => text.length < 3 && expect(decodeValue(values[at])).toBe(text))
    })
    await fc.assert(property, { seed: 1 })
    expect(['t͡ɕʰ', 'きゃ'].map(encodeValue)).toEqual(['t͡ɕʰ', 'きゃ'])
  })

  it('give units that cover the recording, with labels that hts_engine has room for', async () => {
    const tier = (text: fc.Arbitrary<string>, isPoint = false): fc.Arbitrary<ReturnType<typeof pointsOf>> =>
      fc.array(fc.tuple(fc.nat(8), fc.nat(1), text), { maxLength: 25, size: 'max' }).map((rows) => {
        let time = 0
        return rows.map(([length, gap, text]) => {
          const start = (time += gap / 20)
          time += length / 20
          return { start, end: isPoint ? start : time, text }
        })
      })
    const tiers = fc.record({
      phone: tier(fc.oneof(anyText, fc.constantFrom('a', 'k', 'N', 'pau', 'ˈi˥'))),
      word: tier(fc.oneof(anyText, fc.constantFrom("あ'め", 'か', 'か。'))),
      phrase: tier(anyText),
      tone: tier(fc.constantFrom('%L', 'H-', 'A', 'L%', 'H%', 'pH', 'pL', 'HL%', 'FL', '>', '?'), true),
      break: tier(fc.constantFrom('1', '2+bp', '3', '<F', 'F', 'D'), true),
    })
    const sets = fc.constantFrom('japanese', 'ipa', undefined)
    const property = fc.property(tiers, sets, fc.option(fc.nat(200)), (items, set, fieldCount) => {
      if (fieldCount !== null) items.phone.forEach((item) => (item.context = `a-b+c${'/Z:1 2'.repeat(fieldCount)}`))
      for (const kind of UNIT_KINDS) {
        const units = contextUnits(recordingOf(items, set, 5), kind)
        if (units.length === 0) continue
        expect([...units.map(({ start }) => start), 5]).toEqual([0, ...units.map(({ end }) => end)])
        const faulty = units.filter(({ start, end, label }) => {
          return (
            end <= start || /\s|NaN|undefined|\d\.\d+\//.test(label) || new TextEncoder().encode(label).length >= 1000
          )
        })
        expect(faulty).toEqual([])
      }
    })
    await fc.assert(property, { seed: 2, numRuns: 100 })
  })
})
