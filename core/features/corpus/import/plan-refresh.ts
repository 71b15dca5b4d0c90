import { spliced, type LabelChange } from '../../../methods/annotation/edits/change.ts'
import { removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { TracedTier } from '../../../project/history/tier-history.ts'
import { checksumOfItems } from '../../../project/tiers.ts'
import type { ImportInput } from './import-input.ts'
import type { PlannedRecording, PlannedTier, TierUpdate } from './import-plan.ts'
import { differs, itemDifference, lacking, sizeOf, type ItemDifference } from './item-difference.ts'
import { matchedTiers, returnedItems } from './match-tiers.ts'

function updateOf(tier: string, action: TierUpdate['action'], difference: ItemDifference): TierUpdate {
  return { tier, action, ...difference, edited: false, kept: false }
}

export const additionOf = ({ name, items }: PlannedTier): TierUpdate => updateOf(name, 'add', itemDifference([], items))

const areAlike = (a: Item[], b: Item[]): boolean => !differs(itemDifference(a, b))
const isOfExport = (source: string | null): boolean => source?.includes(' ') ?? false

/** The state that was exported: by the manifest, unless the file is more like the export that this one replaced. */
function exportedState({ exported }: PlannedTier, inFile: Item[], trace: TracedTier): Item[] | undefined {
  const { checksum = NaN, replaced } = exported ?? {}
  const latest = trace.stateWith(checksum)
  const wasTaken = trace.taken.some(({ source }) => source?.endsWith(` ${replaced?.export}`))
  const earlier = replaced && !wasTaken ? trace.stateWith(replaced.checksum) : undefined
  const distanceTo = (state: Item[]): number => sizeOf(itemDifference(state, inFile))
  return earlier && latest && distanceTo(earlier) < distanceTo(latest) ? earlier : latest
}

/** The states in which the project and this file have agreed, newest first. */
function exchangedStates(tier: PlannedTier, inFile: Item[], trace: TracedTier): Item[][] {
  const taken = (isOwn: (source: string | null) => boolean): Item[][] =>
    trace.taken.filter(({ source }) => isOwn(source)).map(({ items }) => items)
  const present = (state?: Item[]): Item[][] => (state ? [state] : [])
  if (tier.apart) return [...taken(() => true), ...present(trace.original)]
  if (tier.exported) return [...taken((it) => it === tier.source), ...present(exportedState(tier, inFile, trace))]
  const isOwn = (source: string | null): boolean =>
    tier.isFromKnownFile ? (source ?? tier.source) === tier.source : !isOfExport(source)
  return [...taken(isOwn), ...present(trace.original)]
}

/** Whether the file has this tier as it was handed out, and has never had it otherwise. */
function isAsHandedOut(tier: PlannedTier, inFile: Item[], trace: TracedTier): boolean {
  if (tier.apart || trace.taken.some(({ source }) => source === tier.source)) return false
  if (tier.exported?.isUnchanged) return true
  return trace.first.computedFrom !== null && trace.stateWith(checksumOfItems(inFile)) !== undefined
}

/** Whether taking the file's items would undo an edit. A file that holds every edit itself undoes none. */
function losesEdits({ current }: TracedTier, base: Item[], inFile?: Item[]): boolean {
  if (!current) return true
  if (current.computedFrom !== null || areAlike(base, current.items)) return false
  if (!inFile) return true
  const [made, gone] = [lacking(current.items, base), lacking(base, current.items)]
  return lacking(made, inFile).length > 0 || lacking(gone, inFile).length < gone.length
}

/** An old file would undo what was brought in from another since, such as an export that was edited in Praat. */
function isSuperseded(tier: PlannedTier, { taken }: TracedTier): boolean {
  return tier.isFromOldFile && !tier.exported && taken.length > 0 && taken[0].source !== tier.source
}

/**
 * Compares each tier three ways: the file's, the project's, and what the two last exchanged. Only a tier that has
 * changed in the file is touched. `recording.tiers` is left with those that are new.
 */
export function planRefresh(recording: PlannedRecording, traced: TracedTier[], edits: ImportInput['edits']): void {
  const matches = matchedTiers(recording.tiers, traced)
  const open = traced.filter((trace) => ![...matches.values()].includes(trace))
  const [updates, changes, added]: [TierUpdate[], LabelChange[], PlannedTier[]] = [[], [], []]
  const sources = new Map<number, string>()
  function goesAhead(update: TierUpdate, edited: boolean): boolean {
    const kept = edited && edits === 'keep'
    updates.push({ ...update, edited, kept })
    return !kept
  }

  for (const tier of recording.tiers) {
    const trace = matches.get(tier)
    if (!trace) {
      // The project had this tier when it was exported, and has let it go since.
      if (!(tier.exported?.isUnchanged && tier.file.exported && !tier.apart) && goesAhead(additionOf(tier), false))
        added.push(tier)
      continue
    }
    const { current } = trace
    const items = returnedItems(tier, trace)
    if (isAsHandedOut(tier, items, trace)) continue
    const exchanged = exchangedStates(tier, items, trace)
    // A tier that was restored to an earlier exchange is as good as unedited.
    const base = exchanged.find((state) => current && areAlike(state, current.items)) ?? exchanged.at(0)
    const isOld =
      current &&
      isSuperseded(tier, trace) &&
      !areAlike(trace.taken[0].items, items) &&
      exchanged.some((state) => areAlike(state, items))
    if (base && areAlike(base, items) && !isOld) continue
    if (!current) {
      if (goesAhead(additionOf(tier), true)) added.push(Object.assign(tier, { items }))
      continue
    }
    const difference = itemDifference(current.items, items)
    if (!differs(difference)) continue
    if (!goesAhead(updateOf(current.name, 'change', difference), isOld || losesEdits(trace, base ?? [], items)))
      continue
    changes.push(...spliced(current, 0, current.items.length, items))
    sources.set(current.id, tier.source)
  }

  // A tier has left its file only if none of the recording's files has it.
  for (const trace of recording.hasAllFiles ? open : []) {
    const { current, first, taken, original } = trace
    const given = taken.at(0)?.items ?? original
    if (!current || !given || (current.computedFrom ?? first.computedFrom) !== null) continue
    if (goesAhead(updateOf(current.name, 'remove', itemDifference(current.items, [])), losesEdits(trace, given)))
      changes.push(...removeTier(current))
  }
  Object.assign(recording, { updates, changes, sources, tiers: added })
}
