import { expect, it } from 'vitest'
import { seededRandom, type Random } from '../../numerics/random.ts'
import { withChanges, type EditableTier } from '../edits/change.ts'
import type { Item, TierType } from '../tier.ts'
import { openSpots, settle, type Adjudication } from './adjudication.ts'
import { areAlike, spotsOf, wordingOf } from './spots.ts'
import { familiesOf, tiersInUse } from './versions.ts'

function tierOf(id: number, type: TierType, items: Item[]): EditableTier {
  const owner = id === 1 ? null : `labeller-${id}`
  const names = { name: owner ? `tone (${owner})` : 'tone', role: owner ? null : ('tone' as const), apart: id > 1 }
  return { id, type, items, owner, position: id, hidden: false, vocabulary: null, computedFrom: null, ...names }
}

function adjudicationOf(tiers: EditableTier[]): Adjudication {
  const [family] = familiesOf(tiers)
  return { ...family, versions: family.versions.map((tier) => ({ ...tier, unworked: [] })) }
}

/** Marks about 60 ms apart, which is nearer than the tolerance, each left out, moved or relabelled now and then. */
function drawn(random: Random, type: TierType): Item[] {
  const times = [...Array(20).keys()].flatMap((at) => (random() < 0.2 ? [] : 0.06 * (at + 1) + 0.03 * random() ** 3))
  const textAt = (time: number): string => ['H', 'L', ''][Math.floor(time / 0.06 + (random() < 0.2 ? 1 : 0)) % 3]
  if (type === 'point') return times.map((time) => ({ start: time, end: time, text: textAt(time) }))
  return [0, ...times].map((start, at) => ({ start, end: times[at] ?? 2, text: textAt(start) }))
}

it.each(['point', 'interval'] as const)('settles one difference of %ss with each choice, in any order', (type) => {
  const random = seededRandom(1)
  const pick = <Value>(values: Value[]): Value => values[Math.floor(random() * values.length)]
  for (let run = 0; run < 60; run++) {
    const versions = [1, 2, 3].slice(0, 2 + (run % 2)).map((id) => tierOf(id, type, drawn(random, type)))
    const favourite = run % 3 === 0 ? 1 : undefined
    let tiers = versions
    for (let open = openSpots(adjudicationOf(tiers)); open.length > 0;) {
      const spot = pick(open)
      const chosen = (favourite ? spot.versions[favourite] : pick(spot.versions)) ?? []
      tiers = withChanges(tiers, settle(tiers, adjudicationOf(tiers), [{ spot, chosen }]))
      const left = openSpots(adjudicationOf(tiers))
      expect(left).toHaveLength(open.length - 1)
      open = left
    }
    expect(tiers.slice(0, versions.length)).toEqual(versions)
    const { consensus = versions[0], versions: given } = adjudicationOf(tiers)
    if (type === 'interval')
      expect(consensus.items.map(({ start }) => start)).toEqual([
        0,
        ...consensus.items.slice(0, -1).map((it) => it.end),
      ])
    if (favourite)
      expect(spotsOf(given, consensus).filter((it) => !areAlike(it.held.items, it.versions[1] ?? []))).toEqual([])
  }
})

it('takes a stretch between shared boundaries for one difference', () => {
  const intervals = (labels: string[], times: number[]): Item[] =>
    labels.map((text, at) => ({ start: times[at], end: times[at + 1], text }))
  const tiers = [
    tierOf(1, 'interval', intervals(['', '', 'a', 'b', 'c', 'd'], [0, 0.5, 1, 2, 3, 4, 5])),
    tierOf(2, 'interval', intervals(['', 'a', 'b', 'c', 'x'], [0, 1.01, 2, 3.2, 4.01, 5])),
  ]
  const open = openSpots(adjudicationOf(tiers))
  expect(open.map(({ versions }) => versions.map((items) => wordingOf(items ?? [])))).toEqual([
    ['b [3.000] c', 'b [3.200] c'],
    ['d', 'x'],
  ])
  const decisions = open.map((spot) => ({ spot, chosen: spot.versions[1] ?? [] }))
  const used = tiersInUse(withChanges(tiers, settle(tiers, adjudicationOf(tiers), decisions)))
  expect(used.map(({ name, role }) => `${name} ${role}`)).toEqual([
    'tone tone',
    'tone (labeller-2) null',
    'tone (original) null',
  ])
  expect(used[0].items).toEqual(intervals(['', '', 'a', 'b', 'c', 'x'], [0, 0.5, 1, 2, 3.2, 4, 5]))
})
