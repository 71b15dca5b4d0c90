import { describe, expect, it } from 'vitest'
import type { Item, TierRole } from '../tier.ts'
import { planOf } from '../xjtobi/draft/draft-labels.ts'
import { accentTypeOf } from '../xjtobi/draft/mora.ts'
import { withBreaksRedrafted, withTonesRedrafted } from '../xjtobi/draft/redraft.ts'
import { withChanges, type EditableTier } from './change.ts'
import { moveAccent, movePhraseBoundary, togglePhraseBoundary, type PhraseEdit } from './phrase-edits.ts'

const tierOf = (id: number, role: TierRole, items: Item[]): EditableTier => ({
  ...{ id, role, items, name: role, type: 'interval', position: id, hidden: false },
  ...{ vocabulary: null, computedFrom: null, owner: null, apart: false },
})
const PHRASES: Item[] = [
  { start: 0, end: 1, text: '', draft: true },
  { start: 1, end: 4, text: "キョ'ーワ", draft: true },
  { start: 4, end: 9, text: "テ'ンキデス", draft: true },
]
const TIERS = [tierOf(1, 'phrase', PHRASES)]
const shown = ({ changes }: PhraseEdit, tiers = TIERS): string =>
  withChanges(tiers, changes)[0]
    .items.slice(1)
    .map(({ start, text, draft }) => `${start}${text}${draft ? '*' : ''}`)
    .join(' ')

describe('editing accent phrases', () => {
  it('moves an accent by syllables, and through none', () => {
    expect(shown(moveAccent(TIERS, 5, 1))).toBe("1キョ'ーワ* 4テンキ'デス")
    const unaccented = withChanges(TIERS, moveAccent(TIERS, 1, -1).changes)
    expect(unaccented[0].items[1].text).toBe('キョーワ')
    expect(shown(moveAccent(unaccented, 1, -1), unaccented)).toBe("1キョーワ' 4テ'ンキデス*")
    expect(moveAccent(TIERS, 0.5, 1).changes).toEqual([])
  })

  it('moves a boundary with its moras, and never one at a pause', () => {
    expect(shown(movePhraseBoundary(TIERS, 4, 1))).toBe("1キョ'ーワテン 6キデス")
    expect(shown(movePhraseBoundary(TIERS, 1, -1))).toBe("1キョ'ー 3ワテ'ンキデス")
  })

  it('splits and joins', () => {
    expect(shown(togglePhraseBoundary(TIERS, 7.1))).toBe("1キョ'ーワ* 4テ'ンキ 7デス")
    expect(shown(togglePhraseBoundary(TIERS, 3.9))).toBe("1キョ'ーワテンキデス")
    expect(togglePhraseBoundary(TIERS, 1).changes).toEqual([])
  })
})

describe('drafting from accent phrases', () => {
  it('reads phrases in katakana, and no tier of sentences', () => {
    expect(planOf({ phrases: PHRASES }, [])?.phrases.map(({ moras }) => [moras.length, accentTypeOf(moras)])).toEqual([
      [3, 1],
      [5, 1],
    ])
    expect(planOf({ phrases: [{ start: 0, end: 1, text: '今日は天気です' }, PHRASES[2]] }, [])).toBeUndefined()
  })

  /** `A@2` is a draft at 2 s, and `A!2` a person's. */
  const points = (text: string): Item[] =>
    text.split(' ').map((it) => {
      const [label, time] = it.split(/[@!]/)
      return { start: Number(time), end: Number(time), text: label, ...(it.includes('@') && { draft: true }) }
    })

  it('replaces the drafts of the changed phrase alone, and keeps a person’s tones', () => {
    const fresh = points('%L@1.1 A@2.1 L%@4.1 %L@4.1 H-@5 A@7 L%@9')
    const redrafted = (old: string): Item[] => withTonesRedrafted(points(old), fresh, { start: 4, end: 9 })
    expect(redrafted('%L@1 A@2 L%@4 %L@4 A@5 L%!8.5')).toEqual(points('%L@1 A@2 L%@4 %L@4.1 H-@5 A@7 L%!8.5'))
    expect(redrafted('%L@1 A@2 L%@4 %L@4 A!6 L%@8.5')).toEqual(points('%L@1 A@2 L%@4 %L@4.1 H-@5 A!6 L%@9'))
    expect(redrafted('%L@1 A@2 L%@4 %L!4 L%!8.5')).toEqual(points('%L@1 A@2 L%@4 %L!4 L%!8.5'))
  })

  it('keeps a person’s break index', () => {
    expect(withBreaksRedrafted(points('3@1 2@4 1!7 3@9'), points('2@1 1@4 2@7 3@9'), { start: 1, end: 9 })).toEqual(
      points('3@1 1@4 1!7 3@9'),
    )
  })
})
