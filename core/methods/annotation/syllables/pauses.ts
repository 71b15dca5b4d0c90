import type { TierRole } from '../tier.ts'
import { withoutTrigraphs } from '../trigraphs.ts'

/** Codes that are words of English as well. */
const WORDS = 'silence|silent|pause|noise|breath|laughter'
const SILENCES = `${WORDS}|!sil|s?sil|sp\\d?|spn|nsn|pau|h#|fp|vocnoise|iver|xxx+|!(?:enter|exit|null)|sent-(?:start|end)`
/** Short codes that could be syllables, words or phones, and so count only in brackets or between signs. */
const CODES =
  'pz|usb|nib|unk|oov|eps|sl|ns|br|lg|cg|ls|hes|fil|spk|sta|int|vn|um|uh|laugh\\w*|inhale|exhale|cough\\w*|sigh\\w*|' +
  'breath\\w*|noise\\w*|sniff\\w*|click|(?:lip)?smack|music|garbage|inaudible|unintelligible|unknown|unclear'

const PAUSES = [
  /^[#_.,…*|‖+/\-–—]*$/,
  new RegExp(`^(?:${SILENCES}|[<[{(#*+_]+(?:${SILENCES}|${CODES})[>\\]})#*+_]+|<(?:p:?|/?s)>)$`, 'i'),
  // Julius's first and last silence. In lower case they would be syllables.
  /^sil[BE]$/,
  // Any corpus's own tags. Two letters in angle brackets are CSJ's parts of phones, and `[ka]` is a transcription.
  /^(?:<[^<>]{3,}>|\{\p{L}[^{}]+\}|\[[A-Z][A-Z_ -]{2,}\]|\+\+?\w+\+\+?|\(\([^()]*\)\))$/u,
  // CHAT's events and fillers, laughter as @@, and pauses as conversation analysts write them.
  /^(?:&[=+-]\S+|@{2,}|\((?:\.+|-+|\d*\.\d+)\))$/,
]
const WORD = new RegExp(`^(?:${WORDS})$`, 'i')
const SILENCE_WORD = /^(?:silence|silent|pause)$/i
/** Of a tier's labels. No word is said as often as pauses are made. */
const LEAST_CODES = { count: 3, share: 0.1 }

/** For phones, which are never words: whether a label marks silence, noise or a disfluency, or is blank. */
export function mayBePause(text: string): boolean {
  const label = withoutTrigraphs(text).trim()
  return PAUSES.some((pattern) => pattern.test(label))
}

/** Whether a label's interval is no unit of speech on any tier. A plain word such as "noise" is left to `pauseTest`. */
export function isPauseLabel(text: string): boolean {
  return mayBePause(text) && !WORD.test(text.trim())
}

/** Whether "silence" or "pause" stands where other tiers have blanks. */
function spellsOutPauses(labels: string[], distinct: string[]): boolean {
  // Praat's "To TextGrid (silences)".
  if (distinct.includes('sounding')) return true
  const count = labels.filter((label) => SILENCE_WORD.test(label)).length
  if (count === labels.length) return false
  if (SILENCE_WORD.test(labels[0]) && SILENCE_WORD.test(labels[labels.length - 1])) return true
  return !distinct.some(isPauseLabel) && count >= Math.max(LEAST_CODES.count, LEAST_CODES.share * labels.length)
}

/**
 * The test of whether a label of this tier is a pause. Plain words such as "noise" are pauses only where the tier uses
 * them as codes: among phones, where it spells out its pauses, or in capitals among words that are not.
 */
export function pauseTest(items: readonly { text: string }[], role?: TierRole | null): (text: string) => boolean {
  const distinct = [...new Set(items.map(({ text }) => text))]
  const pauses = new Set(distinct.filter(mayBePause))
  const words = [...pauses].filter((text) => WORD.test(text.trim()))
  const labels = words.length > 0 && role !== 'phone' && items.map(({ text }) => text.trim())
  if (labels && !spellsOutPauses(labels, distinct)) {
    const hasSmallLetters = distinct.some((text) => !pauses.has(text) && /\p{Ll}/u.test(text))
    for (const word of words) if (!hasSmallLetters || word !== word.toUpperCase()) pauses.delete(word)
  }
  return (text) => pauses.has(text)
}

/** A whole tier's items without its pauses. */
export function spokenItems<Item extends { text: string }>(items: readonly Item[], role?: TierRole | null): Item[] {
  const isPause = pauseTest(items, role)
  return items.filter(({ text }) => !isPause(text))
}
