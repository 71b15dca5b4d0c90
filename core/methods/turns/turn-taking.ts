/** Whether tiers label different people's speech, by the times of their labels. */
import { intervalIndexAt } from '../annotation/find-items.ts'
import { spokenItems } from '../annotation/syllables/pauses.ts'
import type { Item } from '../annotation/tier.ts'
import { sum } from '../numerics/statistics.ts'
import { intersection, labelledTime, secondsIn, spansMeeting } from './time-sets.ts'

/** Even in lively talk, both speak for well under this share of the time in which either does. */
const MOST_OVERLAP_SHARE = 0.4
/** Vowels and consonants, or stressed and unstressed syllables, take turns faster than this. */
const SHORTEST_USUAL_TURN_SECONDS = 0.25
const LONGEST_WORD_SECONDS = 1
const MANY_LABELS = 6
/** Two labellers put the start of one label no further apart than this. */
const AGREEMENT_SECONDS = 0.2

/** Most labels of the sparser tier stand in the other too, at the same time. */
export function saysTheSame(a: Item[], b: Item[]): boolean {
  const [few, many] = [spokenItems(a), spokenItems(b)].sort((x, y) => x.length - y.length)
  const isRepeated = ({ start, end, text }: Item): boolean => {
    const other = many[intervalIndexAt(many, (start + end) / 2)]
    return other.text === text && Math.abs(other.start - start) < AGREEMENT_SECONDS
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

/** Each run of labels of one tier that no label of another interrupts. */
function runsOf(tiers: Item[][]): Item[][] {
  const labels = tiers.flatMap((items, who) => spokenItems(items).map((item) => ({ ...item, who })))
  const runs: (typeof labels)[] = []
  for (const label of labels.sort((a, b) => a.start - b.start)) {
    if (runs.at(-1)?.[0].who === label.who) runs[runs.length - 1].push(label)
    else runs.push([label])
  }
  return runs
}

export function alternateTooFast(tiers: Item[][]): boolean {
  const runs = runsOf(tiers).map(secondsIn)
  return (
    runs.length > tiers.length && sum(runs.filter((seconds) => seconds < SHORTEST_USUAL_TURN_SECONDS)) > sum(runs) / 2
  )
}

/** Two tasks follow one another once, and the words that a study picks out stand one by one. */
export function isUnlikeTalk(tiers: Item[][]): boolean {
  const runs = runsOf(tiers)
  if (runs.length === tiers.length) return runs.every((run) => run.length >= MANY_LABELS)
  const loneWords = runs.filter((run) => run.length === 1 && secondsIn(run) < LONGEST_WORD_SECONDS)
  return runs.length >= MANY_LABELS && loneWords.length > 0.8 * runs.length
}
