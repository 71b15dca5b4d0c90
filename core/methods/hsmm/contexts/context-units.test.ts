import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { UNIT_KINDS } from '../units.ts'
import { contextUnits } from './context-units.ts'
import { decodeValue, encodeValue } from './label-values.ts'
import { recordingOf } from './testing/recordings.ts'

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
