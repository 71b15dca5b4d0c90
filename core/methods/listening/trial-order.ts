import { seededRandom, shuffled, type Random } from '../numerics/random.ts'
import { heardPairs, type TestPlan, type Trial } from './design.ts'

/** All the members in random order, with no two of one group in a row unless a group is too large for that. */
function keptApart<Member>(groups: Member[][], random: Random): Member[] {
  const left = groups.map((group) => shuffled(group, random))
  const order: Member[] = []
  let previous: Member[] | undefined
  for (let remaining = left.flat().length; remaining > 0; remaining--) {
    // A group with more than half of what remains must take every other place from here on.
    let group = left.find(({ length }) => 2 * length > remaining)
    if (!group) {
      let draw = Math.floor(random() * (remaining - (previous?.length ?? 0)))
      group = left.find((it) => it !== previous && (draw -= it.length) < 0)
    }
    order.push(...(group?.splice(-1) ?? []))
    previous = group
  }
  return order
}

/**
 * One listener's trials. In each pair either side comes first equally often, also among the first hearings of a test
 * with repeats; an odd one out falls to the two sides in turn from one listener to the next.
 * @param listener the listener's number, in order of arrival
 */
export function trialOrder(plan: TestPlan, listener: number): Trial[] {
  const random = seededRandom(plan.seed ^ Math.imul(listener + 1, 0x85ebca6b))
  const all = Array.from({ length: plan.items }, (_, item) => item)
  const items = shuffled(all, random).slice(0, plan.itemsPerListener)
  const byPair = heardPairs(plan.design, plan.conditions.length).map(([first, second]) =>
    shuffled(items, random).map((item, index): Trial[] => {
      const trial = (index + listener) % 2 === 0 ? { item, a: first, b: second } : { item, a: second, b: first }
      // A repeat is the same object until the order is settled, so that the swapped one is always the later.
      return plan.swappedRepeats ? [trial, trial] : [trial]
    }),
  )
  const twins = byPair.flat()
  const groups = items.length > 1 ? [...Map.groupBy(twins.flat(), ({ item }) => item).values()] : twins
  const heard = new Set<Trial>()
  return keptApart(groups, random).map((trial) => {
    if (heard.has(trial)) return { item: trial.item, a: trial.b, b: trial.a }
    heard.add(trial)
    return trial
  })
}
