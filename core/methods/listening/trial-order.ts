import { seededRandom, shuffled, type Random } from '../numerics/random.ts'
import { heardPairs, trialOf, type TestPlan, type Trial } from './design.ts'
import { contrastsIn, seriesIn, type SoundLayout } from './sound-layout.ts'

/** Two Latin squares, one after the other. */
const ORDERS_OF_THREE = ['012', '120', '201', '021', '210', '102'].map((order) => Array.from(order, Number))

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
 * The trials of one round, in groups whose members should not follow one another. A trial that is to come again
 * swapped is there twice, as one object.
 * @param turn which side or order gets the odd one out
 */
function groupsOfRound(plan: TestPlan, items: number[], turn: number, random: Random): Trial[][] {
  const { design, layout } = plan
  const ofFolder = (sounds: number[]): Trial => trialOf(design, 0, sounds)
  if (design === 'identification') return plan.conditions.map((_, sound) => [ofFolder([sound])])
  if (layout)
    return contrastsIn(layout).map((pair) => pair.flatMap((first) => pair.map((second) => ofFolder([first, second]))))
  if (design === 'best-worst')
    return shuffled(items, random).map((item, index) => [trialOf(design, item, ORDERS_OF_THREE[(index + turn) % 6])])
  const twins = heardPairs(design, plan.conditions.length).flatMap(([first, second]) =>
    shuffled(items, random).map((item, index): Trial[] => {
      const trial = (index + turn) % 2 === 0 ? { item, a: first, b: second } : { item, a: second, b: first }
      return plan.swappedRepeats ? [trial, trial] : [trial]
    }),
  )
  return items.length > 1 ? [...Map.groupBy(twins.flat(), ({ item }) => item).values()] : twins
}

/** The ends of each series, which are its clearest cases. */
function endsOf(layout: SoundLayout): Trial[] {
  const ends = seriesIn(layout).flatMap(({ steps }) => [steps[0], steps[steps.length - 1]])
  return ends.map(({ sounds }) => trialOf('identification', 0, sounds.slice(0, 1)))
}

function practiceTrials(plan: TestPlan, items: number[], random: Random): Trial[] {
  const { design, layout, practice } = plan
  const pool = design === 'identification' && layout ? endsOf(layout) : groupsOfRound(plan, items, 0, random).flat()
  const trials: Trial[] = []
  while (trials.length < practice) trials.push(...shuffled(pool, random))
  return trials.slice(0, practice)
}

/**
 * One listener's trials, the practice first. In each pair either side comes first equally often, also among the first
 * hearings of a test with repeats; an odd one out falls to the two sides in turn from one listener or round to the next.
 * @param listener the listener's number, in order of arrival
 */
export function trialOrder(plan: TestPlan, listener: number): Trial[] {
  const random = seededRandom(plan.seed ^ Math.imul(listener + 1, 0x85ebca6b))
  const all = shuffled([...Array(plan.items).keys()], random)
  const [items, unheard] = [all.slice(0, plan.itemsPerListener), all.slice(plan.itemsPerListener)]
  const subjectOf = (trial?: Trial): number | undefined => (plan.layout ? trial?.a : trial?.item)
  const order: Trial[] = []
  for (let round = 0; round < plan.rounds; round++) {
    const trials = keptApart(groupsOfRound(plan, items, listener + round, random), random)
    if (subjectOf(trials[0]) === subjectOf(order.at(-1))) trials.reverse()
    const heard = new Set<Trial>()
    for (const trial of trials) {
      order.push(heard.has(trial) ? { item: trial.item, a: trial.b, b: trial.a } : trial)
      heard.add(trial)
    }
  }
  return [...practiceTrials(plan, unheard.length > 0 ? unheard : items, random), ...order]
}
