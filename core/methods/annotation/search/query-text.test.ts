import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UsageError } from '../../../errors.ts'
import { formatQuery, parseQuery } from './query-text.ts'
import { MATCHES, type Query, type Term } from './query.ts'

const BARE_LABELS = String.raw`A L% H*+L 2+bp A? 3<F > <cl> <?> (H%)%L H-! !H* ^H* L-L% *? #,<cl> sa'te [H] tʃʰ ˈaː きょ n= =n = r\ / in has not`

describe('parseQuery', () => {
  it.each(BARE_LABELS.split(' '))('takes %s as a label, alone and after a tier', (text) => {
    expect(parseQuery(text)).toEqual({ sequence: [{ match: 'is', text }], conditions: [] })
    expect(parseQuery(`tone=${text}`).sequence).toEqual([{ tier: 'tone', match: 'is', text }])
  })

  it.each<[string, Term]>([
    ['phone=/^[aiu/]$/', { tier: 'phone', match: 'pattern', text: '^[aiu/]$' }],
    ['/a=b c/', { match: 'pattern', text: 'a=b c' }],
    ['syllable="s t ay"', { tier: 'syllable', match: 'is', text: 's t ay' }],
    ['"my tier"^=a', { tier: 'my tier', match: 'starts', text: 'a' }],
    ['単語$=ます', { tier: '単語', match: 'ends', text: 'ます' }],
    ['*=*', { match: 'contains', text: '*' }],
    ['word~=a/b', { tier: 'word', match: 'pattern', text: 'a/b' }],
    [String.raw`"\"a\\ r\ "`, { match: 'is', text: '"a\\ r\\ ' }],
    ['word=""', { tier: 'word', match: 'is', text: '' }],
  ])('reads %s', (text, term) => {
    expect(parseQuery(text).sequence).toEqual([term])
  })

  it('reads a sequence with conditions, across any kind of space', () => {
    expect(parseQuery(' tone=L%\u3000H% in word=/sa/  not has 3\n')).toEqual({
      sequence: [
        { tier: 'tone', match: 'is', text: 'L%' },
        { match: 'is', text: 'H%' },
      ],
      conditions: [
        { relation: 'in', term: { tier: 'word', match: 'pattern', text: 'sa' } },
        { relation: 'has', negated: true, term: { match: 'is', text: '3' } },
      ],
    })
  })

  it.each([
    ['', /character 1: the query is empty/],
    ['word="a', /character 6: the quotation mark is never closed/],
    ['𠮷 /a', /character 3: .*closing \//],
    ['tone=/H*+L/', /character 6: .*nothing to repeat/],
    ['/a/i', /character 4: .*no flags/],
    ['word*=/a/', /character 7: a pattern follows =/],
    ['A not in', /character 3: a label must follow in/],
    ['A in a b', /character 8: expected in, has/],
    ['tone=A word=a', /character 8: a sequence lies on one tier/],
    ['tone = A', /character 6: .*without spaces/],
  ])('explains what is wrong with %j', (text, message) => {
    expect(() => parseQuery(text)).toThrow(UsageError)
    expect(() => parseQuery(text)).toThrow(message)
  })
})

describe('formatQuery', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'a "\\/=*^$~[]\nあ', 'in', 'not', 'has'), maxLength: 5 })

  it.each(['H*+L', 'tone=L% H%', 'word=/./ has tone=A', 'syllable="s t ay" not in word^=s'])('writes %s', (text) => {
    expect(formatQuery(parseQuery(text))).toBe(text)
  })

  it('drops the tier of a later term, which does not count', () => {
    const sequence = ['tone', 'word'].map((tier): Term => ({ tier, match: 'is', text: 'A' }))
    expect(formatQuery({ sequence, conditions: [] })).toBe('tone=A A')
  })

  it('writes any query so that it reads back the same', async () => {
    const pattern = fc.string({ unit: fc.constantFrom(...'a "/=^$', '\\/', '\\\\', '[/]', 'b*'), maxLength: 4 })
    const test = fc
      .constantFrom(...MATCHES)
      .chain((match) => (match === 'pattern' ? pattern : awkward).map((text): Term => ({ match, text })))
    const term = fc.tuple(test, fc.option(awkward, { nil: undefined, freq: 2 })).map(([t, tier]) => ({ ...t, tier }))
    const condition = fc.record({
      relation: fc.constantFrom('in', 'has'),
      negated: fc.constantFrom(true, undefined),
      term,
    })
    await fc.assert(
      fc.property(
        term,
        fc.array(test, { maxLength: 2 }),
        fc.array(condition, { maxLength: 2 }),
        (head, rest, conditions) => {
          const query: Query = { sequence: [head, ...rest], conditions }
          expect(parseQuery(formatQuery(query))).toEqual(query)
        },
      ),
      { seed: 1, numRuns: 2000 },
    )
  })

  it('keeps the meaning of any text that is not refused', async () => {
    await fc.assert(
      fc.property(fc.array(awkward, { maxLength: 3 }), (parts) => {
        let query: Query
        try {
          query = parseQuery(parts.join(''))
        } catch (error) {
          expect(error).toBeInstanceOf(UsageError)
          return
        }
        expect(parseQuery(formatQuery(query))).toEqual(query)
      }),
      { seed: 1, numRuns: 2000 },
    )
  })
})
