/** Tiers that were made apart, and meet in a merge under one name or role. */
import { baseNameOf, labellerOf, versionName } from '../consensus/versions.ts'
import type { EditableTier, TierSettings } from '../edits/change.ts'
import { freeName } from '../free-name.ts'
import { originOf } from '../origin.ts'
import { compareText, type Side } from './side.ts'
import { isLabelled, isLearntDraft, isProgramMade, ITEMS, sameRows, type Work, type WorkTier } from './work.ts'

interface Entry extends WorkTier {
  uid: string
  side: Side
  labeller: string | null
  order: string
  /** It holds only what the program made, and nobody has approved of that. */
  isUnworked: boolean
  /** Its drafts have been changed since they were made, as by a replacement. A learner renews its own. */
  isTouched: boolean
  isLeftEmpty: boolean
}

/** Whether a labeller has finished a recording without one label. Their empty tiers are then versions like any other. */
export function hasMarkedNothing(
  labeller: string | null,
  tiers: Pick<EditableTier, 'owner' | 'items'>[],
  status: Work['status'],
): boolean {
  const hasLabels = tiers.some(({ owner, items }) => owner === labeller && items.some(isLabelled))
  return labeller !== null && status === 'done' && !hasLabels
}

function entryOf(uid: string, tier: WorkTier, base: Work, sides: Side[]): Entry {
  const side = sides.find(({ work }) => uid in work.tiers) ?? sides[0]
  const author =
    uid in base.tiers ? undefined : side.authorAt({ part: 'labels', tier: uid, from: -Infinity, to: Infinity })
  const labels = tier.items.filter(isLabelled)
  const isUnworked = labels.every(isProgramMade) && (labels.length === 0 || side.work.status !== 'done')
  const all = Object.values(side.work.tiers).map(({ settings, items }) => ({ owner: settings.owner, items }))
  return {
    ...tier,
    uid,
    side,
    labeller: tier.settings.owner ?? author?.labeller ?? null,
    order: author?.order ?? '',
    isUnworked,
    isLeftEmpty: side.isBlind && hasMarkedNothing(tier.settings.owner, all, side.work.status),
    isTouched: !labels.every(isLearntDraft) && (author?.edits ?? 0) > 1,
  }
}

/** Its owner's version of the tier `base`. A labeller who has one among `others` already gets a number. */
export function asVersion(settings: TierSettings, others: WorkTier[], base: string): TierSettings {
  const owner = freeName(labellerOf(settings), (it) =>
    others.some((tier) => tier.settings.name === versionName(base, it)),
  )
  return { ...settings, name: versionName(base, owner), role: null, apart: true, owner }
}

/** As where both sides imported one file. Blind labellers may agree by themselves. */
function isCopy(tier: Entry, first: Entry): boolean {
  const isNobodys = !tier.side.isBlind && tier.items.every((item) => !isLabelled(item) || originOf(item) !== 'person')
  return isNobodys && sameRows(ITEMS, tier.items, first.items)
}

const rankOf = ({ isUnworked, isTouched }: Entry): number => (!isUnworked ? 0 : isTouched ? 1 : 2)

/** The earliest keeps the name and the role. A later one becomes its labeller's version, unless it holds no work. */
export function withoutNamesakes(tiers: Map<string, WorkTier>, base: Work, sides: Side[]): Work['tiers'] {
  const entries = [...tiers]
    .map(([uid, tier]) => entryOf(uid, tier, base, sides))
    .sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.order, b.order) || compareText(a.uid, b.uid))
  // Files may bring two tiers of one name.
  const wereNamesakes = (a: Entry, b: Entry): boolean =>
    sides.some(({ work }) => [a, b].every(({ uid }) => work.tiers[uid]?.settings.name === a.settings.name))
  const kept: Entry[] = []
  for (const entry of entries) {
    const { name, role } = entry.settings
    const first = kept.find((it) => it.settings.name === name && !wereNamesakes(entry, it))
    const isVersion = entry.isLeftEmpty && first?.labeller !== entry.labeller
    if (first && !isVersion && ((entry.isUnworked && !entry.isTouched) || isCopy(entry, first))) continue
    if (first) {
      entry.settings = asVersion({ ...entry.settings, owner: entry.labeller }, entries, baseNameOf(entry.settings))
      first.settings = { ...first.settings, owner: first.labeller }
    } else if (role && kept.some((it) => it.settings.role === role)) entry.settings = { ...entry.settings, role: null }
    kept.push(entry)
  }
  let position = -Infinity
  return Object.fromEntries(
    kept
      .sort((a, b) => a.settings.position - b.settings.position)
      .map(({ uid, settings, items }) => {
        position = Math.max(position + 1, settings.position)
        return [uid, { settings: { ...settings, position }, items }]
      }),
  )
}
