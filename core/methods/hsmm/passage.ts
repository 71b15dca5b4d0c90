/** The part of a recording from which the contour in view is generated, so that a long talk costs no more than a short one. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import { spokenItems } from '../annotation/syllables/pauses.ts'
import type { Item } from '../annotation/tier.ts'
import { breathLevels } from './contexts/breath-groups.ts'
import { mapItems } from './tier-tones.ts'
import type { RecordingLabels } from './units.ts'
import { STEP_SECONDS } from '../pitch/track.ts'

type Span = Pick<Item, 'start' | 'end'>

/**
 * A passage is longer than this, or its contexts would take it for one utterance. Speech without a long pause is cut
 * once to twice as far from the view, on a grid, so that the cuts keep still.
 */
const REACH_SECONDS = 30

function itemsIn(items: readonly Item[], { start, end }: Span): Item[] {
  return items.slice(
    firstIndexWhere(items, (item) => item.end > start || item.start >= start),
    firstIndexWhere(items, (item) => item.start > end),
  )
}

/** The frame in the middle of each pause between utterances. */
function cutsIn({ tiers, seconds }: RecordingLabels, reach: Span): number[] {
  const speech = ['phone', 'word', 'syllable', 'tone']
    .map((wanted) => itemsIn(tiers.find(({ role }) => role === wanted)?.items ?? [], reach))
    .map((items) => spokenItems(items))
    .find(({ length }) => length > 0)
  const utterances = breathLevels(speech ?? [], seconds).u
  return utterances
    .slice(1)
    .map(({ start }, before) => Math.round((utterances[before].end + start) / 2 / STEP_SECONDS) * STEP_SECONDS)
}

/** The utterances in view and at least one more on each side, since a unit's contexts reach across a pause. */
export function passageRound(view: Span, labels: RecordingLabels): Span {
  const earliest = Math.max(0, (Math.floor(view.start / REACH_SECONDS) - 1) * REACH_SECONDS)
  const latest = Math.min(labels.seconds, (Math.ceil(view.end / REACH_SECONDS) + 1) * REACH_SECONDS)
  const cuts = cutsIn(labels, { start: earliest, end: latest })
  const starts = cuts.filter((cut) => cut <= view.start).slice(0, -1)
  const ends = cuts.filter((cut) => cut >= view.end).slice(1)
  const end = ends.find((cut) => cut - (starts.at(-1) ?? earliest) > REACH_SECONDS) ?? latest
  return { start: starts.findLast((cut) => end - cut > REACH_SECONDS) ?? earliest, end }
}

/** The labels of a passage, as those of a recording of its own. */
export function labelsIn(passage: Span, labels: RecordingLabels): RecordingLabels {
  const seconds = passage.end - passage.start
  const moved = (time: number): number => Math.min(seconds, Math.max(0, time - passage.start))
  return mapItems({ ...labels, seconds }, (items) =>
    itemsIn(items, passage).map((item) => ({ ...item, start: moved(item.start), end: moved(item.end) })),
  )
}
