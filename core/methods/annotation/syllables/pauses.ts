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

/** Whether a label marks silence, noise or a disfluency, or is blank, so that its interval is no unit of speech. */
export function isPauseLabel(text: string): boolean {
  const label = withoutTrigraphs(text).trim()
  return PAUSES.some((pattern) => pattern.test(label))
}

/** Whether a pause label could be a word that was said, as "noise" could. */
export function mayBeWord(text: string): boolean {
  return WORD.test(text.trim())
}
