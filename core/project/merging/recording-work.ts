/** Between a recording as it is stored, and its work as every copy sees it. */
import { baseNameOf, CONSENSUS } from '../../methods/annotation/consensus/versions.ts'
import { settingsOf, type EditableTier } from '../../methods/annotation/edits/change.ts'
import { sameSettings } from '../../methods/annotation/merging/delta.ts'
import { hasMarkedNothing } from '../../methods/annotation/merging/namesakes.ts'
import { differingStretches, withStretches } from '../../methods/annotation/merging/stretches.ts'
import { FROM_MERGE, versionTiers } from '../../methods/annotation/merging/version-tiers.ts'
import { isLabelled, ITEMS, PEAKS, sameRows, type Work, type WorkTier } from '../../methods/annotation/merging/work.ts'
import type { SkeletonPeak } from '../../methods/skeleton/skeleton.ts'
import { applyChanges, type Change } from '../history/apply-changes.ts'
import { changesBetween, stateOf, type State } from '../history/net-changes.ts'
import type { Project } from '../project.ts'
import { setTierIdentity, tierIdentitiesOf, type TierIdentity } from '../tier-identities.ts'
import { derivedUid } from '../uid.ts'
import { aliased, type Alias } from './login-name.ts'

/** The changes that give a recording some work, and the uids of the tiers that they add, by their negative ids. */
export interface WorkChanges {
  changes: Change[]
  newUids: Map<number, string>
}

/** Peaks that a fit found give way to checked ones. */
function withCheckedPeaks(peaks: SkeletonPeak[], checked: SkeletonPeak[]): SkeletonPeak[] {
  const own = new Map(peaks.filter((peak) => peak.checked).map((peak) => [PEAKS.keyOf(peak), peak]))
  const arriving = checked.filter((peak) => !own.has(PEAKS.keyOf(peak)))
  const isClear = ({ time, rise, fall }: SkeletonPeak): boolean =>
    arriving.every((it) => it.time !== time && (fall.time <= it.rise.time || rise.time >= it.fall.time))
  return [
    ...checked.map((peak) => own.get(PEAKS.keyOf(peak)) ?? peak),
    ...peaks.filter((peak) => !peak.checked && isClear(peak)),
  ].sort((a, b) => a.time - b.time)
}

export class RecordingWork {
  readonly project: Project
  readonly id: number
  readonly alias: Alias
  readonly state: State
  readonly work: Work
  readonly #identities: Map<number, TierIdentity>

  constructor(project: Project, id: number, alias: Alias) {
    this.project = project
    this.id = id
    this.alias = alias
    this.state = stateOf(project, id)
    for (const { items } of this.state.tiers)
      for (const item of items) if (item.by === alias.login) item.by = alias.name
    this.#identities = tierIdentitiesOf(project, id)
    this.work = this.workOf(this.state)
  }

  /** Two copies that each begin a consensus mean the same tier. */
  uidOf(tier: EditableTier): string {
    const isConsensus = tier.owner === CONSENSUS && baseNameOf(tier) !== tier.name
    return isConsensus ? derivedUid(tier.name, tier.type) : (this.#identities.get(tier.id)?.uid ?? String(tier.id))
  }

  /** The empty tier that a blind share offers is no work until its labeller uses it. */
  #isUnused({ id, items, type, apart }: EditableTier): boolean {
    const isEmpty = type === 'point' ? items.length === 0 : items.length < 2 && !items.some(isLabelled)
    return isEmpty && !apart && typeof this.#identities.get(id)?.handedOut === 'number'
  }

  #shared(tier: EditableTier): WorkTier {
    const settings = settingsOf(tier)
    settings.owner = aliased(this.alias, tier.owner)
    return { settings, items: tier.items }
  }

  /** Of the present state, or an earlier one. */
  workOf({ tiers, corrections, peaks, review, differences }: State): Work {
    const shared = new Map<string, WorkTier>()
    const isWork = (it: EditableTier): boolean =>
      !this.#isUnused(it) || hasMarkedNothing(it.owner, tiers, review.status)
    for (const tier of tiers.filter((it) => it.computedFrom === null && isWork(it)))
      shared.set(
        shared.has(this.uidOf(tier)) ? derivedUid(this.uidOf(tier), tier.id) : this.uidOf(tier),
        this.#shared(tier),
      )
    const checked = peaks.filter((peak) => peak.checked)
    return {
      status: review.status,
      note: review.note,
      tiers: Object.fromEntries(shared),
      corrections,
      peaks: checked,
      differences,
    }
  }

  /** @param isNamed the alias is the name that the user works under, so their earlier tiers take it too */
  changesTowards(work: Work, isNamed = false): WorkChanges {
    const { state } = this
    const wanted = { ...work.tiers, ...versionTiers(work, derivedUid) }
    const present = new Map(state.tiers.toReversed().map((tier) => [this.uidOf(tier), tier]))
    // A tier that comes back has the id that the history knows it by.
    const formerIds = new Map(
      [...this.#identities].flatMap(([id, { uid }]) => (state.tiers.some((it) => it.id === id) ? [] : [[uid, id]])),
    )
    const newUids = new Map<number, string>()
    const tiers = Object.entries(wanted).map(([uid, { settings, items }]): EditableTier => {
      const tier = present.get(uid)
      if (!tier) {
        const id = formerIds.get(uid) ?? -1 - newUids.size
        if (id < 0) newUids.set(id, uid)
        return { ...settings, id, items }
      }
      const own = this.#shared(tier).settings
      const stretches = differingStretches(tier.items, items, ITEMS.timeOf, (a, b) => sameRows(ITEMS, a, b))
      const owner = own.owner === settings.owner && (tier.apart || !isNamed) ? tier.owner : settings.owner
      const place = settings.computedFrom === FROM_MERGE ? { hidden: tier.hidden, position: tier.position } : {}
      const head = sameSettings(own, settings) ? { ...tier, owner } : { ...settings, owner, ...place }
      return { ...head, id: tier.id, items: withStretches(tier.items, ITEMS.timeOf, stretches) }
    })
    const staying = state.tiers.filter(
      (own) =>
        (own.computedFrom === null ? this.#isUnused(own) : own.computedFrom !== FROM_MERGE) &&
        !tiers.some(({ id, name, role }) => id === own.id || name === own.name || (role !== null && role === own.role)),
    )
    const changes = changesBetween(state, {
      ...{ tiers: [...tiers, ...staying], fit: state.fit, peaks: withCheckedPeaks(state.peaks, work.peaks) },
      ...{ corrections: work.corrections, differences: work.differences },
      review: { status: work.status, note: work.note },
    })
    return { changes, newUids }
  }

  /** @returns the changes as they were made */
  apply({ changes, newUids }: WorkChanges): Change[] {
    const made = applyChanges(this.project, this.id, changes)
    changes.forEach((change, at) => {
      const real = made[at]
      if (change.kind === 'tier' && real.kind === 'tier' && newUids.has(change.tierId))
        setTierIdentity(this.project, real.tierId, { uid: newUids.get(change.tierId) })
    })
    return made
  }
}
