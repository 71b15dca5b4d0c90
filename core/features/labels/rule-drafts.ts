/** What the X-JToBI rules make of a recording's tiers. */
import { asPoints } from '../../methods/annotation/as-points.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import type { TierRole } from '../../methods/annotation/tier.ts'
import { draftLabels } from '../../methods/annotation/xjtobi/draft/draft-labels.ts'
import type { Track } from '../../methods/pitch/track.ts'

export const isPersons = (tier?: EditableTier): boolean => tier?.items.some(({ draft }) => !draft) ?? false

/** Drafts are points, so a tier of blank intervals hands its role to a new one. */
const isBlankIntervals = ({ type, items }: EditableTier): boolean =>
  type === 'interval' && items.every(({ text }) => text.trim() === '')

export function tierForRules(tiers: EditableTier[], role: TierRole): EditableTier | undefined {
  return tiers.find((tier) => tier.role === role && !isBlankIntervals(tier))
}

export function draftByRules(tiers: EditableTier[], track: Track): ReturnType<typeof draftLabels> {
  const [breaks, phones, moras, words, phrases] = (['break', 'phone', 'mora', 'word', 'phrase'] as const).map((role) =>
    tierForRules(tiers, role),
  )
  const given = { phones: phones?.items, moras: moras?.items, words: words?.items, phrases: phrases?.items }
  return draftLabels({ ...given, breaks: isPersons(breaks) ? asPoints(breaks) : undefined }, track)
}
