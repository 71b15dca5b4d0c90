/** Whose drafts one press accepts. */
import { ALIGNER } from '../origin.ts'
import { perItems } from '../per-items.ts'
import { TRANSCRIPT, type Item } from '../tier.ts'
import type { EditableTier } from './change.ts'
import { belongTogether } from './move-marks.ts'

const TEXT_TIERS = [TRANSCRIPT, 'phrase', 'word', 'syllable', 'mora', 'phone']

const hasDrafts = perItems((items: readonly Item[]) => items.some(({ draft }) => draft))
const isAligned = perItems((items: readonly Item[]) => items.some(({ draft, by }) => draft && by === ALIGNER))

/**
 * Checking tones is not checking the alignment, nor the other way round, so the active tier decides which is meant.
 * A second labeller's drafts are theirs to accept.
 */
export function tiersToAccept(tiers: readonly EditableTier[], active?: EditableTier): EditableTier[] {
  const own = tiers.filter((it) => hasDrafts(it.items) && (active?.apart ? belongTogether(it, active) : !it.apart))
  const isOnText = !active || isAligned(active.items) || TEXT_TIERS.includes(active.role ?? active.name)
  const aligned = own.filter(({ items }) => isAligned(items))
  return isOnText && aligned.length > 0 ? aligned : own.filter((tier) => !aligned.includes(tier))
}
