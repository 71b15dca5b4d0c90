import { compareAttributes } from '../../../methods/annotation/attributes.ts'
import { UNLABELLED } from '../../../methods/annotation/tone-kinds.ts'
import { POSITION_NAMES } from '../../../methods/measures/unit-context.ts'
import { msg, type Text } from '../../../output/message.ts'

export interface Group<Member> {
  panel: string
  name: string
  members: Member[]
}

/** By panel and then by name, with the blank ones last. */
export function groupsOf<Member>(
  members: readonly Member[],
  panelOf: (member: Member) => string,
  nameOf: (member: Member) => string,
): Group<Member>[] {
  const sorted = (all: readonly Member[], keyOf: typeof nameOf): [string, Member[]][] =>
    [...Map.groupBy(all, keyOf)].sort(([a], [b]) => compareNames(a, b))
  return sorted(members, panelOf).flatMap(([panel, own]) =>
    sorted(own, nameOf).map(([name, alike]) => ({ panel, name, members: alike })),
  )
}

function compareNames(a: string, b: string): number {
  const [first, second] = [POSITION_NAMES.indexOf(a), POSITION_NAMES.indexOf(b)]
  return (
    Number(a === UNLABELLED) - Number(b === UNLABELLED) ||
    Number(a === '') - Number(b === '') ||
    first - second ||
    compareAttributes(a, b)
  )
}

/** The names or panels with the most members, in their usual order. */
export function largest(
  groups: Group<unknown>[],
  key: 'name' | 'panel',
  most: number,
): { kept: string[]; all: number } {
  const sizes = new Map<string, number>()
  for (const group of groups) sizes.set(group[key], (sizes.get(group[key]) ?? 0) + group.members.length)
  const bySize = [...sizes].sort(([, a], [, b]) => b - a).map(([name]) => name)
  return { kept: bySize.slice(0, most).sort(compareNames), all: sizes.size }
}

export const shownName = (name: string): Text =>
  name === UNLABELLED ? msg('(not labelled yet)') : name || msg('(no label)')
