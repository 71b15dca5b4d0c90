import type { Level } from './catalogue.ts'
import { NONE, type Hierarchy } from './hierarchy.ts'
import { field } from './label.ts'

/**
 * For each syllable, its place among the stresses; nothing where the recording marks none. A stress group runs from a
 * primary stress to the next, within a breath group.
 */
export function stressFields(hierarchy: Hierarchy, stresses: readonly number[]): string[] {
  const stressed = stresses.flatMap((stress, index) => (stress === 1 ? index : []))
  if (stressed.length === 0) return stresses.map(() => '')
  /** The number of stresses before each syllable, and after them all. */
  const before = [0]
  stresses.forEach((stress, index) => before.push(before[index] + Number(stress === 1)))

  return stresses.map((_, index) => {
    const within = (whole: Level): [number, number] =>
      hierarchy.partsOf(whole, 's', hierarchy.wholeOf('s', whole, index))
    const [first, pastLast] = within('b')
    const inGroup = (syllable = NONE): number | undefined =>
      syllable >= first && syllable < pastLast ? syllable : undefined
    const from = (syllable: number | undefined): number | undefined =>
      syllable === undefined ? undefined : index - syllable
    const [previous, next] = [inGroup(stressed[before[index] - 1]), inGroup(stressed[before[index + 1]])]
    const head = stresses[index] === 1 ? index : previous
    const nearest = index - (head ?? -Infinity) <= (next ?? Infinity) - index ? head : next
    const [utteranceFirst, utterancePastLast] = within('u')
    const [wordFirst, wordPastLast] = within('w')
    return (
      hierarchy.withNeighbours('s', index, (side, at) =>
        field(`${side}str`, inGroup(at) === undefined ? undefined : stresses[at]),
      ) +
      field('strL', from(previous)) +
      field('strR', next === undefined ? undefined : next - index) +
      field('sStr', from(nearest)) +
      field('sStrF', from(inGroup(stressed[before[first]]))) +
      field('sStrB', from(inGroup(stressed[before[pastLast] - 1]))) +
      field('sStrW', from(before[wordPastLast] > before[wordFirst] ? stressed[before[wordFirst]] : undefined)) +
      field('gNs', (next ?? pastLast) - (head ?? first)) +
      field('gbF', before[index + 1] - before[first]) +
      field('gbB', before[pastLast] - before[index]) +
      field('bNg', before[pastLast] - before[first]) +
      field('guF', before[index + 1] - before[utteranceFirst]) +
      field('guB', before[utterancePastLast] - before[index])
    )
  })
}
