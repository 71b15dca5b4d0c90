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
  const own = taken((source) => (source ?? tier.source) === tier.source)
  if (tier.apart)
    return [...(tier.isFromKnownFile && own.length > 0 ? own : taken(() => true)), ...present(trace.original)]
  const exported = exportedState(tier, inFile, trace)
  if (exported) return [...taken((source) => source === tier.source), exported]
  // The file was never this project's, or came from another copy of it.
  const isOwn = (source: string | null): boolean =>
    source === null ||
    source.startsWith(tier.file.uid) ||
    (!(tier.isFromKnownFile && !tier.exported) && !isOfExport(source))
  return [...taken(isOwn), ...present(trace.original)]
}

/** Whether the file has this tier as it was handed out, and has never had it otherwise. */
function isAsHandedOut({ exported, apart, source }: PlannedTier, inFile: Item[], trace: TracedTier): boolean {
  if (apart || trace.taken.some((taken) => taken.source === source)) return false
  if (exported?.isUnchanged && (exported.computed || trace.stateWith(exported.checksum))) return true
  return trace.first.computedFrom !== null && trace.stateWith(checksumOfItems(inFile)) !== undefined
}

/** The second labeller whose work a file from a new place may be: they had the same export, or it is more like theirs. */
function likelyOwnerOf(tier: PlannedTier, inFile: Item[], mine: Item[], traced: TracedTier[]): string | undefined {
  if (tier.apart || tier.isFromKnownFile) return undefined
  const exportOf = (source: string | null): string | undefined => source?.split(' ')[1]
  const distanceTo = (items: Item[]): number => sizeOf(itemDifference(items, inFile))
  const theirs = traced.find(({ current, taken }) => {
    if (!current?.apart || current.name !== `${tier.nameInFile} (${current.owner})`) return false
    const hadSameExport = tier.exported && taken.some(({ source }) => exportOf(source) === exportOf(tier.source))
    return hadSameExport || distanceTo(current.items) < distanceTo(mine)
  })
  return theirs?.current?.owner ?? undefined
}

/** Whether a tier that stands for none of the project's is news. */
function isNew(tier: PlannedTier, traced: TracedTier[], knownUids: Set<string>): boolean {
  const { exported, apart, file, nameInFile, items } = tier
  // The project had it when it was exported, and has let it go since.
  if (!apart) return !(exported?.isUnchanged && file.exported && (exported.computed || knownUids.has(exported.uid)))
  // Before tiers had owners, one of theirs whose name was free became the recording's own.
  const isHeld = ({ first, taken, original }: TracedTier): boolean =>
    first.name === nameInFile && areAlike(taken.at(0)?.items ?? original ?? [], items)
  return !(tier.isFromOldFile && tier.isFromKnownFile && traced.some(isHeld))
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
export function planRefresh(
  recording: PlannedRecording,
  traced: TracedTier[],
  knownUids: Set<string>,
  edits: ImportInput['edits'],
): void {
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
      if (isNew(tier, traced, knownUids) && goesAhead(additionOf(tier), false)) added.push(tier)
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
    const mayBeOf = likelyOwnerOf(tier, items, current.items, traced)
    const edited = isOld || mayBeOf !== undefined || losesEdits(trace, base ?? [], items)
    if (!goesAhead({ ...updateOf(current.name, 'change', difference), mayBeOf }, edited)) continue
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
