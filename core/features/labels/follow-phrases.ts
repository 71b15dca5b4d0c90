import { isXJToBITones } from '../../methods/annotation/derived-tiers.ts'
import { narrowly, type LabelChange } from '../../methods/annotation/edits/change.ts'
import { firstIndexWhere } from '../../methods/annotation/find-items.ts'
import { TONE_RULES } from '../../methods/annotation/origin.ts'
import type { Item, TierRole } from '../../methods/annotation/tier.ts'
import { draftLabels } from '../../methods/annotation/xjtobi/draft/draft-labels.ts'
import type { Span } from '../../methods/annotation/xjtobi/draft/mora.ts'
import { withBreaksRedrafted, withTonesRedrafted } from '../../methods/annotation/xjtobi/draft/redraft.ts'
import type { Change } from '../../project/history/apply-changes.ts'
import { extendLastEdit } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { readItems, tierHeadsOf, withItems, type TierHead } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'

/** A phrase's tones depend on its neighbours, which may lie beyond a pause. */
const NEIGHBOURS = 2

/** The extent of the labels whose text or times have changed. Accepting a draft changes neither. */
function alteredSpan(changes: LabelChange[], tierId: number): Span | undefined {
  const keyOf = ({ start, end, text }: Item): string => `${start} ${end} ${text}`
  const only = (items: Item[], others: Item[]): Item[] => {
    const keys = new Set(others.map(keyOf))
    return items.filter((item) => item.text !== '' && !keys.has(keyOf(item)))
  }
  const altered = changes.flatMap((change) =>
    change.kind === 'items' && change.tierId === tierId
      ? [...only(change.before, change.after), ...only(change.after, change.before)]
      : [],
  )
  if (altered.length === 0) return undefined
  return altered.reduce<Span>(
    (span, { start, end }) => ({ start: Math.min(span.start, start), end: Math.max(span.end, end) }),
    altered[0],
  )
}

/** Has the drafted tones and breaks follow an edit to the accent phrases, as a part of that edit. */
export function followPhrases(project: Project, recording: Recording, edit: LabelChange[]): Change[] {
  const heads = tierHeadsOf(project, recording.id)
  const headOf = (wanted: TierRole): TierHead | undefined => heads.find(({ role }) => role === wanted)
  const [phraseHead, toneHead, breakHead] = [headOf('phrase'), headOf('tone'), headOf('break')]
  const span = phraseHead && alteredSpan(edit, phraseHead.id)
  if (!span || !toneHead || !isXJToBITones(toneHead) || toneHead.drafts + (breakHead?.drafts ?? 0) === 0) return []
  const track = readTrack(project, recording.id)
  const [phones, moras, words, all] = (['phone', 'mora', 'word', 'phrase'] as const).map((role) => {
    const head = headOf(role)
    return head ? readItems(project, head.id) : []
  })
  const first = firstIndexWhere(all, ({ end }) => end > span.start)
  const pastLast = firstIndexWhere(all, ({ start }) => start >= span.end)
  const phrases = all.slice(Math.max(0, first - NEIGHBOURS), pastLast + NEIGHBOURS)
  const drafts = track && draftLabels({ phones, moras, words, phrases }, track)
  if (!drafts) return []
  const [tones, breaks] = [drafts.tones, drafts.breaks].map((items) => items.map((it) => ({ ...it, by: TONE_RULES })))
  const toneTier = withItems(project, toneHead)
  const breakTier = breakHead?.type === 'point' ? withItems(project, breakHead) : undefined
  return extendLastEdit(project, recording.id, [
    ...narrowly(toneTier, withTonesRedrafted(toneTier.items, tones, span)),
    ...(breakTier ? narrowly(breakTier, withBreaksRedrafted(breakTier.items, breaks, span)) : []),
  ])
}
