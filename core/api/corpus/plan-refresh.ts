import { isXJToBITones } from '../../annotation/derived-tiers.ts'
import { spliced, type LabelChange } from '../../annotation/edits/change.ts'
import { removeTier } from '../../annotation/edits/tier-edits.ts'
import type { Item } from '../../annotation/tier.ts'
import { splitJoinedTones } from '../../annotation/xjtobi/tones.ts'
import type { TracedTier } from '../../store/imported-tiers.ts'
import type { ImportInput } from './import-input.ts'
import type { PlannedRecording, PlannedTier, TierUpdate } from './import-plan.ts'
import { differs, itemDifference, lacking, type ItemDifference } from './item-difference.ts'

function updateOf(tier: string, action: TierUpdate['action'], difference: ItemDifference): TierUpdate {
  const { added, changed, removed, examples } = difference
  return { tier, action, added, changed, removed, examples, edited: false, kept: false }
}

export const additionOf = ({ name, items }: PlannedTier): TierUpdate => updateOf(name, 'add', itemDifference([], items))

const sizeOf = ({ added, changed, removed }: ItemDifference): number => added + changed + removed

/** Whether taking the file's items would undo an edit. A file that was exported after the edits holds them itself. */
function losesEdits({ current, given = [] }: TracedTier, inFile?: Item[]): boolean {
  if (!current) return true
  if (!differs(itemDifference(given, current.items))) return false
  if (!inFile) return true
  const [made, gone] = [lacking(current.items, given), lacking(given, current.items)]
  return lacking(made, inFile).length > 0 || lacking(gone, inFile).length < gone.length
}

/** An old file would undo what was brought in from another since, such as an export that was edited in Praat. */
function isSuperseded({ isFromOldFile }: PlannedTier, inFile: Item[], { everGiven = [] }: TracedTier): boolean {
  return isFromOldFile === true && everGiven.some((items) => !differs(itemDifference(items, inFile)))
}

/**
 * The project's tier for each of the files': by its name or, if a person renamed it, its first name. Where several
 * have that name, the most alike go together.
 */
function matched(tiers: PlannedTier[], traced: TracedTier[]): Map<PlannedTier, TracedTier> {
  const pairs = tiers.flatMap((tier) => {
    const names = [tier.name, tier.otherName ?? tier.name]
    return traced.flatMap((trace) => {
      const { current, first, given } = trace
      const isNamed = current !== undefined && names.includes(current.name)
      if (first.type !== tier.type || !(isNamed || (given && names.includes(first.name)))) return []
      const distance = sizeOf(itemDifference(given ?? current?.items ?? [], tier.items))
      return { tier, trace, renamed: Number(!isNamed), distance }
    })
  })
  const matches = new Map<PlannedTier, TracedTier>()
  for (const { tier, trace } of pairs.sort((a, b) => a.renamed - b.renamed || a.distance - b.distance)) {
    if (!matches.has(tier) && ![...matches.values()].includes(trace)) matches.set(tier, trace)
  }
  return matches
}

/**
 * Compares each tier three ways: the file's, the project's, and what the last import gave. Only a tier that has changed
 * in the file is touched. `recording.tiers` is left with those that are new.
 */
export function planRefresh(recording: PlannedRecording, traced: TracedTier[], edits: ImportInput['edits']): void {
  const matches = matched(recording.tiers, traced)
  const open = traced.filter((trace) => ![...matches.values()].includes(trace))
  const [updates, changes, added]: [TierUpdate[], LabelChange[], PlannedTier[]] = [[], [], []]
  function goesAhead(update: TierUpdate, edited: boolean): boolean {
    const kept = edited && edits === 'keep'
    updates.push({ ...update, edited, kept })
    return !kept
  }

  for (const tier of recording.tiers) {
    const trace = matches.get(tier)
    const current = trace?.current
    const items = current && isXJToBITones(current) ? splitJoinedTones(tier.items) : tier.items
    if (trace?.given && !differs(itemDifference(trace.given, items))) continue
    if (!trace || !current) {
      if (goesAhead(additionOf(tier), trace !== undefined)) added.push(tier)
      continue
    }
    const difference = itemDifference(current.items, items)
    if (!differs(difference)) continue
    const edited = losesEdits(trace, items) || isSuperseded(tier, items, trace)
    if (goesAhead(updateOf(current.name, 'change', difference), edited))
      changes.push(...spliced(current, 0, current.items.length, difference.items))
  }

  // The project does not record which file gave a tier, so one has left its file only if no file has it.
  for (const trace of recording.hasAllFiles ? open : []) {
    const { current, given, first } = trace
    if (!current || !given || (current.computedFrom ?? first.computedFrom) !== null) continue
    if (goesAhead(updateOf(current.name, 'remove', itemDifference(current.items, [])), losesEdits(trace)))
      changes.push(...removeTier(current))
  }
  Object.assign(recording, { updates, changes, tiers: added })
}
