import { describe, expect, it } from 'vitest'
import { ALIGNER } from '../origin.ts'
import { withChanges } from './change.ts'
import { acceptDrafts, addBoundary, addPoints, relabel, removeAt } from './item-edits.ts'
import { adjacentMarkTime, moveMarks, reachableTime, sharedMarks } from './move-marks.ts'
import { addTiers, changeTier, moveTier } from './tier-edits.ts'
import { tiersToAccept } from './tiers-to-accept.ts'

const intervals = (edges, texts) => texts.map((text, i) => ({ start: edges[i], end: edges[i + 1], text }))
const points = (...pairs) =>
  pairs.map(([time, text, draft]) => ({ start: time, end: time, text, ...(draft && { draft: true }) }))
const tiers = withChanges(
  [],
  addTiers(
    [],
    [
      { name: 'word', type: 'interval', role: 'word', items: intervals([0, 1, 2], ['ame', 'ga']) },
      { name: 'seg', type: 'interval', role: 'phone', items: intervals([0, 0.8, 1, 1.1, 2], ['m', 'e', 'g', 'a']) },
      { name: 'break', type: 'point', role: 'break', items: points([1, '1']) },
      { name: 'tone', type: 'point', role: 'tone', items: points([0.2, '%L', true], [1, 'L%', true], [1, '%L', true]) },
    ],
    2,
  ),
)
const [word, seg, , tone] = tiers
const shown = (changes) =>
  withChanges(tiers, changes).map(({ items }) =>
    items.map(({ start, text, draft }) => `${start}:${text}${draft ? '~' : ''}`).join(' '),
  )

it('accepts either the aligner’s drafts or the others, as the active tier says', () => {
  const aligned = { ...seg, items: seg.items.map((item) => ({ ...item, draft: true as const, by: ALIGNER })) }
  const theirs = { ...tone, name: 'tone (second)', owner: 'second', apart: true }
  const all = [word, aligned, tone, theirs]
  expect(all.map((active) => tiersToAccept(all, active))).toEqual([[aligned], [aligned], [tone], [theirs]])
  const accepted = { ...tone, items: points([1, 'L%']) }
  expect(tiersToAccept([aligned, accepted], accepted)).toEqual([])
  expect(tiersToAccept(tiers, word)).toEqual([tone])
})

describe('item edits', () => {
  it('splits and joins intervals as Praat does', () => {
    expect(shown(addBoundary(word, 0.5))[0]).toBe('0:ame 0.5: 1:ga')
    expect(shown(removeAt(word, 1))[0]).toBe('0:amega')
    expect([addBoundary(word, 1), addBoundary(word, 3), removeAt(word, 0)]).toEqual([[], [], []])
  })

  it('keeps the order of points at one time, and makes only the touched draft a person’s', () => {
    expect(
      shown(
        addPoints(tone, [
          { time: 0.5, text: 'H-' },
          { time: 1, text: 'A' },
        ]),
      )[3],
    ).toBe('0.2:%L~ 0.5:H- 1:L%~ 1:%L~ 1:A')
    expect(shown(relabel(tone, 1, 'H%'))[3]).toBe('0.2:%L~ 1:H% 1:%L~')
    expect(shown(acceptDrafts(tone, 0, 0.5))[3]).toBe('0.2:%L 1:L%~ 1:%L~')
  })
})

describe('moving', () => {
  it('takes a shared boundary and its break index along, as far as the narrowest interval allows, and no tone', () => {
    const marks = sharedMarks(tiers, { tier: word, index: 1 })
    expect(reachableTime(marks, 1.7, 2)).toBeCloseTo(1.099)
    expect(shown(moveMarks(marks, 0.9))).toEqual([
      '0:ame 0.9:ga',
      '0:m 0.8:e 0.9:g 1.1:a',
      '0.9:1',
      '0.2:%L~ 1:L%~ 1:%L~',
    ])
    expect(withChanges(tiers, moveMarks(marks, 0.9))[1].items[1].end).toBe(0.9)
  })

  it('lets a tone pass its neighbours alone', () => {
    expect(shown(moveMarks(sharedMarks(tiers, { tier: tone, index: 1 }), 0.1)).slice(2)).toEqual([
      '1:1',
      '0.1:L% 0.2:%L~ 1:%L~',
    ])
  })

  it('steps from mark to mark across tiers', () => {
    expect([adjacentMarkTime(tiers, 1, 1), adjacentMarkTime(tiers, 1, -1), adjacentMarkTime(tiers, 1.1, 1)]).toEqual([
      1.1,
      0.8,
      undefined,
    ])
  })
})

it('gives a role to one tier at a time, and reorders tiers', () => {
  expect(withChanges(tiers, changeTier(tiers, seg, { role: 'word' })).map(({ role }) => role)).toEqual([
    null,
    'word',
    'break',
    'tone',
  ])
  expect(withChanges(tiers, moveTier(tiers, tone, -1)).map(({ name }) => name)).toEqual([
    'word',
    'seg',
    'tone',
    'break',
  ])
})
