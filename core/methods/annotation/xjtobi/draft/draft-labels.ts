import { STEP_SECONDS, type Track } from '../../../pitch/track.ts'
import { mean } from '../../../numerics/statistics.ts'
import { firstIndexWhere } from '../../find-items.ts'
import { spokenItems } from '../../syllables/pauses.ts'
import type { Item } from '../../tier.ts'
import { middleOf } from '../spans.ts'
import { breakIndices } from './break-indices.ts'
import { bottom, melodyOf, pointsIn, type Melody } from './melody.ts'
import { MOST_UNMARKED_PHRASES, pauseBetween, type Mora, type PhrasePlan, type Span } from './mora.ts'
import { morasFromContexts } from './moras-from-contexts.ts'
import { morasFromPhrases } from './moras-from-phrases.ts'
import { morasFromWords } from './moras-from-words.ts'
import { phraseTones, type PhraseTones } from './phrase-tones.ts'
import { planFromBreaks, planFromMoras, type Plan } from './plan-phrases.ts'
import type { Tone } from './tone.ts'

export interface SourceTiers {
  phones?: Item[]
  moras?: Item[]
  words?: Item[]
  /** Accent phrases in katakana. */
  phrases?: Item[]
  breaks?: readonly Item[]
}

/** Two lows with a longer gap in F0 between them stay apart, as do those whose valley is far from the boundary. */
const LONGEST_GAP_SECONDS = 0.06
const VALLEY_REACH_SECONDS = 0.25
/** A filler is high when it lies this far above the recording's mean. */
const HIGH_FILLER_SEMITONES = 1

/** The moras, ending a word wherever a word of the tier ends. */
function withWordEnds(moras: Mora[], words: Item[]): Mora[] {
  const spoken = spokenItems(words)
  if (spoken.length === 0) return moras
  const wordOf = (mora: Mora): number => firstIndexWhere(spoken, (word) => word.end > middleOf(mora))
  return moras.map((mora, index) => ({ ...mora, endsWord: wordOf(mora) !== wordOf(moras[index + 1] ?? mora) }))
}

/** Undefined where the tiers give no accent phrases. `breaks` must hold no blank label. */
export function planOf(
  { phones = [], moras = [], words = [], phrases = [] }: SourceTiers,
  breaks: Item[],
): Plan | undefined {
  const labelled = morasFromContexts(phones)
  if (labelled.length > 0) {
    return breaks.length > 0 ? planFromBreaks(labelled, breaks) : planFromMoras(withWordEnds(labelled, words))
  }
  const spelt = breaks.length > 0 ? morasFromWords(words, moras, phones) : []
  const phrased = spelt.some(({ accented }) => accented) ? [] : morasFromPhrases(phrases, moras, phones)
  if (phrased.length > 0) {
    // Drafted breaks only repeat the phrases.
    return breaks.some(({ draft }) => !draft)
      ? planFromBreaks(phrased, breaks)
      : planFromMoras(withWordEnds(phrased, words))
  }
  if (spelt.length === 0) return undefined
  const plan = planFromBreaks(spelt, breaks)
  return plan.phrases.length <= MOST_UNMARKED_PHRASES || spelt.some(({ accented }) => accented) ? plan : undefined
}

/** Where voicing runs on from one phrase into the next, their two lows are one valley. */
function shareValleys(phrases: PhrasePlan[], placed: PhraseTones[], melody: Melody): void {
  for (let at = 1; at < phrases.length; at++) {
    const [closing, opening] = [placed[at - 1].tones[placed[at - 1].tones.length - 1], placed[at].tones[0]]
    if (closing.label !== 'L%' || opening.label !== '%L' || pauseBetween(phrases[at - 1], phrases[at])) continue
    const points = pointsIn(melody, { start: closing.time, end: opening.time + STEP_SECONDS / 2 })
    const gapless = points.every(
      ({ time }, index) => index === 0 || time - points[index - 1].time <= LONGEST_GAP_SECONDS,
    )
    const valley = bottom(points)
    if (!valley || !gapless || valley.time >= placed[at].tones[1].time) continue
    if (Math.abs(valley.time - phrases[at].moras[0].start) <= VALLEY_REACH_SECONDS)
      closing.time = opening.time = valley.time
  }
}

function fillerTones(fillers: Span[], melody: Melody): Tone[] {
  const register = mean(melody.filter((semitones) => !Number.isNaN(semitones)))
  return fillers.map((filler) => {
    const points = pointsIn(melody, filler)
    if (points.length === 0) return { time: middleOf(filler), label: 'FLx' }
    const high = mean(points.map(({ semitones }) => semitones)) > register + HIGH_FILLER_SEMITONES
    return { time: points[points.length >> 1].time, label: high ? 'FH' : 'FL' }
  })
}

/**
 * Proposes X-JToBI tones and break indices, from HTS Japanese full-context labels, a tier of accent phrases, or accent-marked
 * words with a break tier; undefined where the tiers hold none. Given break indices are followed, and none is then proposed.
 */
export function draftLabels(tiers: SourceTiers, track: Track): { tones: Item[]; breaks: Item[] } | undefined {
  const given = (tiers.breaks ?? []).filter(({ text }) => text.trim() !== '')
  const plan = planOf(tiers, given)
  if (!plan) return undefined
  const { phrases, fillers } = plan
  const melody = melodyOf(track, tiers.phones ?? [])
  const placed = phrases.map((phrase, at) => phraseTones(phrase, phrases.at(at + 1), melody))
  shareValleys(phrases, placed, melody)

  // Overlapping labels must not shuffle the tones, whose order is their grammar.
  let reached = -Infinity
  const inOrder = placed
    .flatMap(({ tones }) => tones)
    .map(({ time, label }) => ({ time: (reached = Math.max(reached, time)), label }))
  const tones = [...inOrder, ...fillerTones(fillers, melody)]
    .map(({ time, label }): Item => {
      const start = Math.round(time * 1e7) / 1e7
      return { start, end: start, text: label, draft: true }
    })
    .sort((a, b) => a.start - b.start)
  return { tones, breaks: given.length > 0 ? [] : breakIndices(phrases, placed) }
}
