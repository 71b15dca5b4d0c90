import { describe, expect, test } from 'vitest'
import { shippedVocabularies } from '../../runtime/files/vocabulary-files.ts'
import { fixedMessage, inEnglish } from '../../output/message.ts'
import { derivedTiers } from './derived-tiers.ts'
import type { EditableTier } from './edits/change.ts'
import { intervalsOf } from './syllables/testing/shipped-sets.ts'
import { type CheckedTier, checkLabels } from './check-labels.ts'
import type { Item } from './tier.ts'
import { pointsOf, schemeTiers, shippedVocabulary } from './xjtobi/testing/labels.ts'
import { wordingOf } from './vocabulary.ts'

const SECONDS = 60
const codesOf = (...tiers: [string, string?, string?]): string[] =>
  checkLabels(schemeTiers(pointsOf(tiers[0]), pointsOf(tiers[1] ?? ''), pointsOf(tiers[2] ?? '')), SECONDS).map(
    ({ code }) => code,
  )

describe('the label network', () => {
  test('accepts exactly the phrases of a regular expression written from the paper', () => {
    const phrases = /^(?=%L|$)((%L |(?=H- |A ))(H- )?(A )?L% (H% |pH HL% |pL LH% |pH pL HLH% )?)*$/
    const alphabet = ['%L', 'H-', 'A', 'L%', 'H%', 'pH', 'pL', 'HL%', 'LH%', 'HLH%']
    const longer = (strings: string[]): string[] => strings.flatMap((text) => alphabet.map((tone) => `${text}${tone} `))
    const strings = ['', '%L A L% '].flatMap((start) => {
      const [one, two] = [longer([start]), longer(longer([start]))]
      return [...one, ...two, ...longer(two), ...longer(longer(two))]
    })
    expect(strings.filter((tones) => phrases.test(tones) !== (codesOf(tones).length === 0))).toEqual([])
  })

  test.each([
    '%L > H-x A? L% > H%! >',
    'FL %L H- FH A L% FH FL',
    '%L H- (H%) %L A L% (H%)%L L%',
    '%L H*+L L%LH% %LA L%%L L%',
    'A@1 %L@1 %L@2 L%@2 L%',
  ])('accepts %s', (tones) => {
    expect(codesOf(tones)).toEqual([])
  })

  test('says what was expected, and where', () => {
    expect(inEnglish(checkLabels(schemeTiers(pointsOf('%L A L% pH LH% %L H- %L L% A@3 L%')), SECONDS))).toEqual([
      { tierId: 1, time: 1, code: 'unexpected-tone', message: 'LH% cannot follow pH. Expected HL% or pL.' },
      {
        tierId: 1,
        time: 1.4,
        code: 'missing-phrase-end',
        message: 'The accent phrase stops at H- without its final tone. Expected A or L% next.',
      },
      {
        tierId: 1,
        time: 3,
        code: 'missing-phrase-start',
        message: 'A stands outside any accent phrase. Expected %L before it.',
      },
    ])
  })
})

test.each<[string, string, string, string[]]>([
  ['%L A L%@1', '1@0.5 3@1.35', '', []],
  ['%L A L%@1 %L@1 L%@1.25', '2@1.15 3@1.4', '', []],
  ['%L A L%@1', '', 'FR@0.3', []],
  ['', '1 2 3', '', []],
  ['%L A L%@1', '1@1', '', ['phrase-end-without-break']],
  ['%L A L%@2', '2@1 3@2', '', ['break-without-phrase-end']],
  ['%L L% H%@1', '2+p@1', '', ['movement-without-b']],
  ['%L L% H%@1', '3@1', '', []],
  ['%L A L%@1', '2+bp@1', '', ['b-without-movement']],
  ['%L L%@1 FL@1.3 %L@2 L%@3', '3<F@1 F@1.6 3@3', '', []],
  ['%L H- FL@1.3 A L%@3', '1<F@1 F@1.6 3@3', '', []],
  ['%L L%@1 %L@2 L%@3', '3<F@1 F@1.6 3@3', '', ['filler-without-tone']],
  ['%L L%@1 FL@1.5 %L@2 L%@3', '3@1 3@3', '', ['filler-tone-without-break']],
  ['', '3<F 1 2', '', ['unclosed-filler']],
  ['', '3 F 2', '', ['unopened-filler']],
  ['', '3<D', '', ['unclosed-fragment']],
  ['', '3 D', '', ['unopened-fragment']],
  ['', '3<D D D F<D D', '', ['unopened-filler']],
  ['', '3<D D<D D', '', ['reopened-fragment']],
  ['%L H- %L@1 A L%@2', '<D@0.1 D@0.6 3@2', '', []],
  ['%L L% H%@1 L% H%@1.5', 'PB@1 3@1.5', '', []],
  ['%L L%@1', '1@0.5 3@1', 'HBP@0.2 EUAP@1', []],
  ['%L L%@1', '1@0.5 3@1', 'EUAP@0.5', ['prominence-off-break']],
  ['%L L%@61', '', '', ['outside-recording']],
])('tones "%s" with breaks "%s" and prominence "%s" give %j', (tones, breaks, prominence, codes) => {
  expect(codesOf(tones, breaks, prominence)).toEqual(codes)
})

describe('one slip', () => {
  const tones = pointsOf(
    '%L H- A L%@0.8 %L A L% H%@1.6 FL@1.9 %L@2.2 H- L% pH HL%@3 %L L% pL LH%@3.8 %L A L% pH pL HLH%@5',
  )
  const breaks = pointsOf('1@0.4 2@0.8 1@1.2 2+b<F@1.6 F@2.1 1@2.5 2+bp@3 3@3.85 1@4.3 3@5')
  const prominence = pointsOf('PNLP@3')

  /** Every tier that differs by one point removed, relabelled or added. */
  function slipsOf(items: Item[], name: string): Item[][] {
    const texts = [...shippedVocabulary(name).labels.map(({ text }) => text), '', 'oops']
    return items.flatMap((item, index) => [
      items.toSpliced(index, 1),
      ...texts.map((text) => items.with(index, { ...item, text })),
      ...texts.map((text) => items.toSpliced(index, 0, { start: item.start - 0.1, end: item.start - 0.1, text })),
    ])
  }

  test('gives no more than one problem', () => {
    expect(checkLabels(schemeTiers(tones, breaks, prominence), SECONDS)).toEqual([])
    const cascades = [
      ...slipsOf(tones, 'x-jtobi-tones').map((slipped) => schemeTiers(slipped, breaks, prominence)),
      ...slipsOf(breaks, 'x-jtobi-breaks').map((slipped) => schemeTiers(tones, slipped, prominence)),
    ].flatMap((tiers) => {
      const problems = checkLabels(tiers, SECONDS).map(({ code, time }) => `${code}@${time}`)
      return problems.length > 1
        ? [[...tiers.flatMap(({ items }) => items.map(({ text }) => text)), ...problems].join(' ')]
        : []
    })
    expect(cascades).toEqual([])
  })

  test('does not hide another in the next phrase', () => {
    expect(codesOf('%L A %L A %L A L%')).toEqual(['missing-phrase-end', 'missing-phrase-end'])
  })
})

test('any vocabulary is held to; blank intervals pass and blank points do not', () => {
  const vocabulary = shippedVocabulary('tobi-tones')
  const items = pointsOf('H*@1 @2 A@3')
  const tiers: CheckedTier[] = [
    {
      id: 1,
      name: '',
      role: null,
      type: 'interval',
      items: items.map((it) => ({ ...it, end: it.start + 1 })),
      vocabulary,
    },
    { id: 2, name: '', role: 'tone', type: 'point', items, vocabulary },
    { id: 3, name: '', role: null, type: 'point', items },
  ]
  expect(checkLabels(tiers, SECONDS).map(({ tierId, time, code }) => [tierId, time, code])).toEqual([
    [2, 2, 'blank-point'],
    [1, 3, 'unknown-label'],
    [2, 3, 'unknown-label'],
  ])
})

test('a second tone tier is checked by itself', () => {
  const tiers = schemeTiers(pointsOf('%L L%@1'), pointsOf('3@1'))
  const second = { ...tiers[0], id: 9, role: null, items: pointsOf('%L L%@5 %L') }
  expect(checkLabels([second, ...tiers], SECONDS)).toMatchObject([{ tierId: 9, code: 'missing-phrase-end' }])
})

test('translates the title of a shipped vocabulary, and never a user’s', () => {
  for (const shipped of shippedVocabularies()) {
    expect(wordingOf(shipped, shipped.title)).toEqual(fixedMessage(shipped.title))
    expect(wordingOf({ ...shipped, name: `my-${shipped.name}` }, shipped.title)).toBe(shipped.title)
  }
})

const intervalTier = (role: CheckedTier['role'], texts: string[], vocabulary?: string): CheckedTier => ({
  ...{ id: 7, name: '', role, type: 'interval', vocabulary: vocabulary ? shippedVocabulary(vocabulary) : undefined },
  items: texts.map((text, index) => ({ start: index * 0.2, end: (index + 1) * 0.2, text })),
})
const codesIn = (...tiers: CheckedTier[]): string[] => checkLabels(tiers, SECONDS).map(({ code }) => code)
function unitsIn(...tiers: CheckedTier[]): string {
  const stored = tiers.map((tier) => ({ ...tier, vocabulary: tier.vocabulary?.name ?? null }) as EditableTier)
  return derivedTiers(stored, 2)[1]
    .items.map(({ text }) => text)
    .join(' ')
}

test('%L may be left out where no pause precedes it', () => {
  const [tones] = schemeTiers(pointsOf('%L@0.2 H*+L@0.3 L%@0.6 H-@0.9 H*+L@1.1 L%@1.2'))
  const [joined, paused] = ['a', 'pau'].map((text) => intervalTier('phone', ['', 'a', 'a', text, 'a', 'a']))
  expect([codesIn(tones, joined), unitsIn(tones, joined)]).toEqual([[], 'SL sa al sm ma al SL'])
  expect(codesIn(tones, paused)).toEqual(['missing-phrase-start'])
  expect(unitsIn(tones, paused)).not.toContain('sm')
})

test('tones on intervals are checked and give units, several to an interval and with trigraphs', () => {
  expect(codesIn(intervalTier('tone', ['', 'L+H*', 'H* L-L\\% ', 'H* Z'], 'tobi-tones'))).toEqual(['unknown-label'])
  const tones = intervalTier('tone', ['', '%L H-', '', 'A L\\% '], 'x-jtobi-tones')
  const breaks = { ...intervalTier('break', ['', '', '', '3'], 'x-jtobi-breaks'), id: 8 }
  expect([codesIn(tones, breaks), unitsIn(tones)]).toEqual([[], 'SL sm ma al SL'])
  expect(codesIn(intervalTier('tone', ['%L', 'H-'], 'x-jtobi-tones'))).toEqual(['missing-phrase-end'])
})

test('intervals of no length are listed', () => {
  const items = [...intervalsOf('a'), { start: 1, end: 1, text: 't' }, { start: 1, end: 1, text: '' }]
  expect(codesIn({ id: 1, name: '', role: null, type: 'interval', items })).toEqual(
    Array(2).fill('zero-length-interval'),
  )
})
