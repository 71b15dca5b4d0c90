/** Whether tiers label different people's speech, by the times of their labels. */
import { intervalIndexAt } from '../annotation/find-items.ts'
import { isPauseLabel } from '../annotation/syllables/pauses.ts'
import type { Item } from '../annotation/tier.ts'
import { sum } from '../numerics/statistics.ts'
import { intersection, labelledTime, secondsIn, spansMeeting } from './time-sets.ts'

/** Even in lively talk, both speak for well under this share of the time in which either does. */
const MOST_OVERLAP_SHARE = 0.4
/** Vowels and consonants, or stressed and unstressed syllables, take turns faster than this. */
const SHORTEST_USUAL_TURN_SECONDS = 0.25

const spoken = (items: Item[]): Item[] => items.filter(({ text }) => !isPauseLabel(text))

/** Most labels of the sparser tier stand in the other too, at the same time. */
export function saysTheSame(a: Item[], b: Item[]): boolean {
  const [few, many] = [spoken(a), spoken(b)].sort((x, y) => x.length - y.length)
  const isRepeated = ({ start, end, text }: Item): boolean => {
    const other = many[intervalIndexAt(many, (start + end) / 2)]
    return other.text === text && other.start < end && start < other.end
  }
  return few.filter(isRepeated).length > few.length / 2
}

/** Only the stretch that both have labelled counts, since a second labeller often does a part. */
export function coincide(a: Item[], b: Item[]): boolean {
  const sets = [labelledTime(a), labelledTime(b)]
  const common = {
    start: Math.max(...sets.map((set) => set.at(0)?.start ?? Infinity)),
    end: Math.min(...sets.map((set) => set.at(-1)?.end ?? -Infinity)),
  }
  if (common.start >= common.end) return false
  const [first, second] = sets.map((set) => spansMeeting(set, common))
  const both = secondsIn(intersection(first, second))
  return both > MOST_OVERLAP_SHARE * (secondsIn(first) + secondsIn(second) - both)
}

export function alternateTooFast(tiers: Item[][]): boolean {
  const labels = tiers.flatMap((items, who) => spoken(items).map((item) => ({ ...item, who })))
  const turns: { who: number; seconds: number }[] = []
  for (const { start, end, who } of labels.sort((a, b) => a.start - b.start)) {
    if (turns.at(-1)?.who !== who) turns.push({ who, seconds: 0 })
    turns[turns.length - 1].seconds += end - start
  }
  const secondsOf = (some: typeof turns): number => sum(some.map(({ seconds }) => seconds))
  const brief = turns.filter(({ seconds }) => seconds < SHORTEST_USUAL_TURN_SECONDS)
  return turns.length > tiers.length && secondsOf(brief) > secondsOf(turns) / 2
}
