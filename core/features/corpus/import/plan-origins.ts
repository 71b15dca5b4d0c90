/** Gives the tiers that an import adds the origins that their labels had when they were exported. */
import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import { PROGRAM } from '../../../methods/annotation/origin.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { splitJoinedTones } from '../../../methods/annotation/xjtobi/tones.ts'
import type { TracedTier } from '../../../project/history/tier-history.ts'
import { checksumOfItems } from '../../../project/tiers.ts'
import type { PlannedRecording, PlannedTier } from './import-plan.ts'
import { draftsIn, inherited } from './inherit-labels.ts'
import { returnedItems } from './match-tiers.ts'

/** No checksum is negative, so a tier that has this one counts as worked on. */
const CHANGED = -1

function sourceTierOf(tier: PlannedTier, traced: TracedTier[]): TracedTier | undefined {
  const isNamesake = ({ current, first }: TracedTier): boolean =>
    first.type === tier.type && !first.apart && [current?.name, first.name].includes(tier.nameInFile)
  return traced.find(({ uid }) => tier.exported && uid === tier.exported.uid) ?? traced.find(isNamesake)
}

/** Nobody places a tone, or spells a syllable, exactly as somebody else did, so a file that has one began as an export. */
function holdsOwnLabels(items: Item[], { current }: TracedTier): boolean {
  return items.some(({ by, text }) => text !== '' && (by === PROGRAM || (by !== undefined && current?.role === 'tone')))
}

function fromManifest(tier: PlannedTier, trace?: TracedTier): void {
  const { exported } = tier
  if (!exported) return
  const state = trace?.stateWith(exported.checksum)
  const drafts = draftsIn(exported)
  if (trace && state) tier.items = returnedItems(tier, trace, [...drafts, ...state.filter(({ draft }) => !draft)])
  else if (drafts.length > 0)
    tier.items = inherited(
      isXJToBITones({ type: tier.type, vocabulary: tier.vocabulary ?? null })
        ? splitJoinedTones(tier.items)
        : tier.items,
      drafts,
      tier.precision,
    )
  // What another copy of the project exported is its labeller's work, touched since or not.
  if (tier.apart && (state || !exported.isUnchanged))
    tier.handedOut = exported.isUnchanged ? checksumOfItems(tier.items) : CHANGED
}

/** @param traced the tiers that the recording has already */
export function planOrigins({ tiers }: PlannedRecording, traced: TracedTier[]): void {
  for (const ofFile of Map.groupBy(tiers, ({ source }) => source).values()) {
    const isEdited = ofFile.some(({ exported }) => exported && !exported.isUnchanged)
    for (const tier of ofFile) {
      fromManifest(tier, sourceTierOf(tier, traced))
      // Syllables that came back untouched beside new phones are made again by the next analysis.
      if (isEdited && tier.exported?.computed && tier.exported.isUnchanged && tier.role) tier.computedFrom = 'export'
    }
    const copies = ofFile.flatMap((tier) => {
      const trace = tier.apart && !tier.exported ? sourceTierOf(tier, traced) : undefined
      return trace ? { tier, trace, items: returnedItems(tier, trace) } : []
    })
    if (!copies.some(({ items, trace }) => holdsOwnLabels(items, trace))) continue
    for (const { tier, trace, items } of copies) {
      const checksum = checksumOfItems(items)
      Object.assign(tier, { items, handedOut: trace.stateWith(checksum) ? checksum : CHANGED })
    }
  }
}
