/** The three-way merge of two lines of work on one recording. */
import type { Correction } from '../../pitch/corrections.ts'
import { STEP_SECONDS } from '../../pitch/track.ts'
import type { SkeletonPeak } from '../../skeleton/skeleton.ts'
import { baseNameOf, CONSENSUS, isDecisions } from '../consensus/versions.ts'
import type { TierSettings } from '../edits/change.ts'
import type { Item } from '../tier.ts'
import { hasVersion, versionAt } from './differences.ts'
import { isRedrafted, mergeLabels } from './merge-labels.ts'
import { LONGEST_MOVE_SECONDS, mergePoints, type Choose, type PointKind } from './merge-points.ts'
import { withoutNamesakes } from './namesakes.ts'
import { compareText, type Author, type Place, type Side } from './side.ts'
import {
  CORRECTIONS,
  differenceKey,
  isLabelled,
  isLearntDraft,
  isProgramMade,
  isWhole,
  ITEMS,
  PEAKS,
  sameRows,
  threeWay,
} from './work.ts'
import type { Difference, Work, WorkTier } from './work.ts'

const FRAMES: PointKind<Correction> = { ...CORRECTIONS, reachSeconds: 1.5 * STEP_SECONDS }
const CHECKED_PEAKS: PointKind<SkeletonPeak> = { ...PEAKS, reachSeconds: 0.05, isAlike: () => true }

/** Collects the versions that give way. */
class Contest {
  readonly differences: Difference[] = []
  readonly sides: Side[]

  constructor(sides: Side[]) {
    this.sides = sides
  }

  /** The earlier edit stays, which is the same one in every copy. @returns the index of its side */
  decide(place: Place, values: unknown[], preferred?: number): number {
    const authors = this.sides.map((side) => side.authorAt(place) ?? side.lastAuthor)
    const winner = preferred ?? (authors[1].order < authors[0].order ? 1 : 0)
    this.setAside(place, authors[1 - winner], values[1 - winner])
    return winner
  }

  setAside(place: Place, { labeller }: Author, value: unknown): void {
    this.differences.push({ ...place, labeller, value } as Difference)
  }

  chooser<Row>(part: Place['part']): Choose<Row> {
    return (from, to, versions) => this.decide({ part, tier: '', from, to }, versions)
  }
}

const whole = (part: Place['part'], tier = ''): Place => ({ part, tier, from: 0, to: 0 })

function mergeSettings(contest: Contest, uid: string, versions: TierSettings[]): TierSettings {
  const [, a, b] = versions
  const field = <Key extends keyof TierSettings>(key: Key): TierSettings[Key] =>
    (threeWay(versions.map((it) => it[key])) ?? { value: a[key] }).value
  const merged = Object.fromEntries(Object.keys(a).map((key) => [key, field(key as keyof TierSettings)]))
  const place = whole('name', uid)
  if (!threeWay(versions.map(({ name }) => name))) {
    // A merge may have renamed it too, and that gives way to a person.
    const isPersons = contest.sides.map((side) => side.authorAt(place) !== undefined)
    const winner = isPersons.includes(false) ? Number(isPersons[1]) : contest.decide(place, [a.name, b.name])
    merged.name = [a, b][winner].name
  }
  return merged as unknown as TierSettings
}

/** A tier that one side deleted stays if the other has labelled in it. */
function mergeDeletion(
  contest: Contest,
  uid: string,
  base: WorkTier,
  kept: WorkTier,
  deleter: Side,
): WorkTier | undefined {
  if (sameRows(ITEMS, base.items, kept.items) || isRedrafted(base.items, kept.items)) return undefined
  const place = whole('deletion', uid)
  const author = deleter.authorAt(place)
  if (author) contest.setAside(place, author, null)
  return kept
}

/** A consensus begins as a copy of the main tier, so two that were begun apart have that in common. */
function firstItemsOf({ settings }: WorkTier, base: Work): Item[] {
  if (settings.owner !== CONSENSUS || isDecisions(settings)) return []
  const main = Object.values(base.tiers).find((it) => it.settings.name === baseNameOf(settings))
  return main?.settings.type === settings.type ? main.items : []
}

/**
 * A learner drafts a whole tier at once, and again unasked. So where that is all that one side did, the other side's
 * tier stands whole: else it would gain drafts that its labeller never saw, and lose to their removal.
 * @returns the index of the side that stands
 */
function sideOverLearntDrafts([base, ...sides]: Item[][], isApproved: boolean[]): number | undefined {
  const others = (items: Item[]): Item[] => items.filter((item) => isWhole(item) && !isLearntDraft(item))
  const isOnlyDrafted = sides.map(
    (items, at) => !isApproved[at] && isRedrafted(base, items) && sameRows(ITEMS, others(base), others(items)),
  )
  const drafted = isOnlyDrafted.lastIndexOf(true)
  if (drafted < 0) return undefined
  return isApproved[1 - drafted] || !sameRows(ITEMS, base, sides[1 - drafted]) ? 1 - drafted : undefined
}

function mergeTier(contest: Contest, uid: string, work: Work): WorkTier | undefined {
  const [base, a, b] = [work, ...contest.sides.map((side) => side.work)].map(({ tiers }) =>
    uid in tiers ? tiers[uid] : undefined,
  )
  if (!a || !b) {
    const only = a ?? b
    return base && only ? mergeDeletion(contest, uid, base, only, contest.sides[a ? 1 : 0]) : only
  }
  const settings = mergeSettings(contest, uid, [(base ?? a).settings, a.settings, b.settings])
  const versions = [base?.items ?? firstItemsOf(a, work), a.items, b.items]
  const isApproved = contest.sides.map((side) => side.work.status === 'done' && work.status !== 'done')
  const standing = sideOverLearntDrafts(versions, isApproved)
  if (standing !== undefined) return { settings, items: versions[1 + standing] }
  // The record of what has been adjudicated holds nobody's labels.
  const judge = isDecisions(settings) ? new Contest(contest.sides) : contest
  const choose: Choose<Item> = (from, to, rivals) => {
    const [x, y] = rivals.map((items) => items.some(isLabelled) && items.filter(isLabelled).every(isProgramMade))
    return judge.decide({ part: 'labels', tier: uid, from, to }, rivals, x === y ? undefined : Number(x))
  }
  return { settings, items: mergeLabels(settings.type, versions, choose) }
}

/** Both are kept, line by line. */
function mergeNotes(contest: Contest, notes: string[]): string {
  const plain = threeWay(notes)
  if (plain) return plain.value
  const first = contest.decide(whole('note'), notes.slice(1))
  const [base, earlier, later] = [0, 1 + first, 2 - first].map((at) => (notes[at] ? notes[at].split('\n') : []))
  return [
    ...earlier.filter((line) => later.includes(line) || !base.includes(line)),
    ...later.filter((line) => !earlier.includes(line) && !base.includes(line)),
  ].join('\n')
}

/** Whether a set-aside version is out of date: its side, unaware of that, has changed it, and the merge keeps the change. */
function isOvertaken(difference: Difference, base: Work, unaware: Work, merged: Work): boolean {
  if (!hasVersion(base, difference) || hasVersion(unaware, difference)) return false
  const { part, tier, from, to } = difference
  const nearby = ({ differences }: Work): Difference[] =>
    differences.filter((it) => it.part === part && it.tier === tier && it.from <= to && it.to >= from)
  // There it may have been another merge that put it aside, and no labeller.
  const known = new Set(nearby(base).map(differenceKey))
  if (nearby(unaware).some((it) => !known.has(differenceKey(it)))) return false
  // A point may only have been moved out of its place.
  const reach = tier in merged.tiers && merged.tiers[tier].settings.type === 'point' ? LONGEST_MOVE_SECONDS : 0
  const present = versionAt(unaware, { ...difference, from: from - reach, to: to + reach })
  return hasVersion(merged, present) || nearby(merged).some((it) => it.from <= from && it.to >= to)
}

/** The differences that the two sides had already. @param merged has only the new ones */
function carriedDifferences(base: Work, works: Work[], merged: Work): Difference[] {
  const lists = [base, ...works].map(({ differences }) => new Map(differences.map((it) => [differenceKey(it), it])))
  return [...new Set([...lists[1].keys(), ...lists[2].keys()])].flatMap((key) => {
    const all = lists.map((list) => list.get(key))
    const [known, a, b] = all
    const agreed = threeWay(all, (x, y) => !x === !y && x?.settled === y?.settled)
    const difference = agreed ? agreed.value : a?.settled ? a : b
    if (!difference) return []
    const unaware = known ? undefined : !a ? works[0] : !b ? works[1] : undefined
    return unaware && isOvertaken(difference, base, unaware, merged) ? [] : difference
  })
}

export function mergeWork(base: Work, sides: Side[]): Work {
  const contest = new Contest(sides)
  const works = sides.map(({ work }) => work)
  const versions = <Key extends keyof Work>(key: Key): Work[Key][] => [base, ...works].map((work) => work[key])
  const uids = [...new Set(works.flatMap(({ tiers }) => Object.keys(tiers)))].sort()
  const tiers = uids.flatMap((uid): [string, WorkTier][] => {
    const tier = mergeTier(contest, uid, base)
    return tier ? [[uid, tier]] : []
  })
  const statuses = works.map(({ status }) => status)
  const flagging = statuses.includes('flagged') ? statuses.indexOf('flagged') : undefined
  const work: Work = {
    tiers: withoutNamesakes(new Map(tiers), base, sides),
    corrections: mergePoints(FRAMES, versions('corrections'), contest.chooser('corrections')),
    peaks: mergePoints(CHECKED_PEAKS, versions('peaks'), contest.chooser('peaks')),
    status: threeWay(versions('status'))?.value ?? statuses[contest.decide(whole('status'), statuses, flagging)],
    note: mergeNotes(contest, versions('note')),
    differences: contest.differences,
  }
  const all = new Map(
    [...carriedDifferences(base, works, work), ...contest.differences].map((it) => [differenceKey(it), it]),
  )
  const differences = [...all]
    .filter(([, it]) => !hasVersion(work, it))
    .sort(([x, a], [y, b]) => a.from - b.from || compareText(x, y))
  return { ...work, differences: differences.map(([, it]) => it) }
}
