/** Where in a recording the generated contour goes wrong. */
import { isPauseLabel } from '../../annotation/syllables/pauses.ts'
import type { Item } from '../../annotation/tier.ts'
import { centredIn, mergeSpans, type Span } from '../../annotation/xjtobi/spans.ts'
import { frameSpan } from '../../pitch/track.ts'
import { breathLevels } from '../contexts/breath-groups.ts'
import { moraPhrases } from '../contexts/mora-phrases.ts'
import { sourceTiers } from '../contexts/source-tiers.ts'
import { scoreWithBaseline } from '../scores.ts'
import { contourPart } from '../speaker-register.ts'
import type { Contour, GeneratedContour, GenerationMode } from '../training.ts'
import type { PhraseKind, PhraseScore } from './descriptions.ts'
import type { DescribedRecording } from './unit-profiles.ts'

/** 0.2 s of voicing, or about two moras. The error of a stub says more about the tracker than about the model. */
const LEAST_FRAMES = 40
const LONGEST_TEXT = 200
/** Japanese and Chinese put none between words. */
const NO_SPACE = /(?<=[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]) (?=[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}])/gu

/** The labels whose middles lie in the span. */
export function textIn(items: readonly Item[], span: Span): string {
  const texts = centredIn(items, span).flatMap(({ text }) => (isPauseLabel(text) ? [] : text.trim()))
  // Labels that are themselves spelt with spaces, as syllables are, need a stronger mark between them.
  const letters = Array.from(
    texts.some((text) => text.includes(' ')) ? texts.join(' · ') : texts.join(' ').replace(NO_SPACE, ''),
  )
  return letters.slice(0, LONGEST_TEXT).join('') + (letters.length > LONGEST_TEXT ? '…' : '')
}

/** Accent phrases, with their toneless edges, where the labels give any; otherwise breath groups. */
export function phrasesOf({ labels, units }: DescribedRecording): { kind: PhraseKind; phrases: Item[] } {
  const sources = sourceTiers(labels)
  const speech = units.filter(({ kind }) => kind !== 'pause')
  const pauses = mergeSpans(units.filter(({ kind, name }) => kind === 'pause' && name !== 'SP'))
  const { phrases } = moraPhrases(sources, pauses, labels.seconds)
  const spans = phrases.length > 0 ? phrases : breathLevels(speech, labels.seconds).b
  const spoken = [sources.words, sources.moras, sources.syllables, sources.phones]
  const textOf = (span: Span): string => spoken.reduce((text, items) => text || textIn(items, span), '')
  return {
    kind: phrases.length > 0 ? 'accent phrase' : 'breath group',
    phrases: spans.map((span) => ({ start: span.start, end: span.end, text: textOf(span) })),
  }
}

export function scorePhrases(
  phrases: readonly Item[],
  contours: { recorded: Contour; generated: GeneratedContour },
  generation: GenerationMode,
): PhraseScore[] {
  return phrases.flatMap(({ start, end, text }) => {
    const span = frameSpan(start, end, contours.recorded.voiced.length)
    const [recorded, generated, lines] = [contours.recorded, contours.generated, contours.generated.baseline].map(
      (contour) => contourPart(contour, span),
    )
    const pair = { recorded, generated: { ...generated, baseline: lines }, speaker: '' }
    const { frames, rmseCents, baseline } = scoreWithBaseline([pair], generation)
    return frames >= LEAST_FRAMES && rmseCents !== null && Number.isFinite(rmseCents)
      ? { start, end, text, rmseCents, baselineRmseCents: baseline?.rmseCents ?? undefined }
      : []
  })
}
