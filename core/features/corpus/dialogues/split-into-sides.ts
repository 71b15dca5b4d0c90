import { randomUUID } from 'node:crypto'
import { userError } from '../../../errors.ts'
import { spliced, type EditableTier } from '../../../methods/annotation/edits/change.ts'
import { addTiers, freeTierName, type NewTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { fillGaps } from '../../../methods/annotation/fill-gaps.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { intersection, secondsIn, union, type Span } from '../../../methods/turns/time-sets.ts'
import { msg } from '../../../output/message.ts'
import { editSides, type SideEditor } from '../../../project/dialogues/edit-sides.ts'
import { NEW_NAMING } from '../../../project/dialogues/sides.ts'
import type { Project } from '../../../project/project.ts'
import { getRecording } from '../../../project/recordings.ts'
import { readTiers } from '../../../project/tiers.ts'

export interface RecordingSplit {
  recordingId: number
  /** Two or more. The recording itself becomes the first one's side. */
  sides: { speaker: string; turns: Span[] }[]
  /** What found the turns, if not the labeller. They are then its drafts. */
  foundBy?: string
}

const TURN_TEXT = 'turn'
/** A label that lies in nobody's turn goes to the speaker who has most time this near it. */
const REACH_SECONDS = 1

function sideOfItem({ start, end }: Item, turns: Span[][]): number {
  for (const reach of [1e-6, REACH_SECONDS]) {
    const shares = turns.map((own) => secondsIn(intersection([{ start: start - reach, end: end + reach }], own)))
    if (shares.some((share) => share > 0)) return shares.indexOf(Math.max(...shares))
  }
  return 0
}

/** For each side, its labels of the tier. */
function divided(tier: EditableTier, turns: Span[][], seconds: number): Item[][] {
  const labels = tier.items.filter(({ text }) => text !== '' || tier.type === 'point')
  const ofSide = Map.groupBy(labels, (item) => sideOfItem(item, turns))
  return turns.map((_, side) => fillGaps({ ...tier, items: ofSide.get(side) ?? [] }, seconds).items)
}

function split(
  project: Project,
  editor: SideEditor,
  { recordingId, sides, foundBy }: RecordingSplit,
  labeller: string,
): void {
  const { name, seconds, dialogue } = getRecording(project, recordingId)
  if (dialogue !== null) throw userError('{recording} is divided among its speakers already.', { recording: name })
  const turns = sides.map((side) => intersection([{ start: 0, end: seconds }], union(side.turns)))
  const tiers = readTiers(project, recordingId)
  const spoken = tiers.filter(
    ({ role, computedFrom }) => computedFrom === null && role && role !== 'misc' && role !== 'turn',
  )
  const shares = spoken.map((tier) => divided(tier, turns, seconds))
  const origin = foundBy === undefined ? { by: labeller } : { by: foundBy, draft: true as const }
  const turnTier = (side: number): NewTier => {
    const items = turns[side].map((span) => ({ ...span, text: TURN_TEXT, ...origin }))
    return { ...fillGaps({ name: freeTierName(tiers, 'turn'), type: 'interval', items }, seconds), role: 'turn' }
  }

  const ofNobody = tiers.filter((tier) => tier.computedFrom === null && !spoken.includes(tier))
  const first = editor.set(
    recordingId,
    { ...NEW_NAMING, tierForms: ofNobody.map((it) => [it.name, it.name]) },
    sides[0].speaker,
  )
  editor.change(recordingId, [
    ...spoken.flatMap((tier, at) => spliced(tier, 0, tier.items.length, shares[at][0])),
    ...addTiers(tiers, [turnTier(0)], seconds),
  ])
  for (let side = 1; side < sides.length; side++) {
    const own = spoken.map((tier, at): NewTier => ({ ...tier, items: shares[at][side] }))
    editor.change(
      editor.add(first, sides[side].speaker, NEW_NAMING).id,
      addTiers([], [...own, turnTier(side)], seconds),
    )
  }
}

/**
 * Makes dialogues of recordings, as one step of undo. Each speaker gets a tier `turn`, and their share of the labels
 * that have a role. F0 and syllables are then stale. @returns the step's batch
 */
export function splitIntoSides(
  project: Project,
  splits: RecordingSplit[],
  labeller: string,
  by = { labeller, description: msg('Divide recordings among their speakers'), batch: randomUUID() },
): string | null {
  return editSides(project, by, (editor) => splits.forEach((it) => split(project, editor, it, labeller)))
}
