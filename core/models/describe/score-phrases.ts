/** Where in a recording the generated contour goes wrong. */
import { derivationSources } from '../../annotation/derived-tiers.ts'
import { firstIndexWhere } from '../../annotation/find-items.ts'
import { isPauseLabel } from '../../annotation/syllables/pauses.ts'
import type { Item, TierRole } from '../../annotation/tier.ts'
import { accentPhrases } from '../../annotation/xjtobi/accent-phrases.ts'
import type { Span } from '../../annotation/xjtobi/spans.ts'
import { frameSpan } from '../../pitch/track.ts'
import { breathLevels } from '../contexts/breath-groups.ts'
import { scoreContours } from '../scores.ts'
import { contourPart } from '../speaker-register.ts'
import type { Contour, GenerationMode } from '../training.ts'
import type { PhraseKind, PhraseScore } from './descriptions.ts'
import type { DescribedRecording } from './unit-profiles.ts'

/** The error of a phrase with fewer frames to compare says more about the tracker than about the model. */
const LEAST_FRAMES = 10
const LONGEST_TEXT = 200
const TEXT_ROLES: TierRole[] = ['word', 'mora', 'syllable', 'phone']

/** The labels whose middles lie in the span. */
function textIn(items: readonly Item[], span: Span): string {
  const [first, pastLast] = [span.start, span.end].map((time) =>
    firstIndexWhere(items, ({ start, end }) => (start + end) / 2 >= time),
  )
  const texts = items.slice(first, pastLast).flatMap(({ text }) => (isPauseLabel(text) ? [] : text.trim()))
  // Labels that are themselves spelt with spaces, as syllables are, need a stronger mark between them.
  const letters = Array.from(texts.join(texts.some((text) => text.includes(' ')) ? ' · ' : ' '))
  return letters.slice(0, LONGEST_TEXT).join('') + (letters.length > LONGEST_TEXT ? '…' : '')
}

/** Accent phrases where there are X-JToBI tones, and otherwise breath groups. */
export function phrasesOf({ labels: { tiers, seconds }, units }: DescribedRecording): {
  kind: PhraseKind
  phrases: Item[]
} {
  const ofTones = accentPhrases(derivationSources(tiers).tones?.items ?? [])
  const spoken = TEXT_ROLES.flatMap((wanted) => tiers.filter(({ role }) => role === wanted)).filter(({ items }) =>
    items.some(({ text }) => !isPauseLabel(text)),
  )
  const textOf = (span: Span): string => spoken.reduce((text, { items }) => text || textIn(items, span), '')
  const spans =
    ofTones.length > 0
      ? ofTones
      : breathLevels(
          units.filter(({ kind }) => kind !== 'pause'),
          seconds,
        ).b
  return {
    kind: ofTones.length > 0 ? 'accent phrase' : 'breath group',
    phrases: spans.map((span) => ({ start: span.start, end: span.end, text: textOf(span) })),
  }
}

export function scorePhrases(
  phrases: readonly Item[],
  contours: { recorded: Contour; generated: Contour },
  generation: GenerationMode,
): PhraseScore[] {
  return phrases.flatMap(({ start, end, text }) => {
    const span = frameSpan(start, end, contours.recorded.voiced.length)
    const [recorded, generated] = [contours.recorded, contours.generated].map((contour) => contourPart(contour, span))
    const { frames, rmseCents } = scoreContours([{ recorded, generated, speaker: '' }], generation)
    return frames >= LEAST_FRAMES && rmseCents !== null && Number.isFinite(rmseCents)
      ? { start, end, text, rmseCents }
      : []
  })
}
