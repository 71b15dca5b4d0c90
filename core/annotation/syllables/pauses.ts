const SILENCES = 'sil|sil[be]|!sil|silence|silent|sp|spn|nsn|pau|pause|h#|ssil|noise|breath|laugh|laughter'
/** Short codes that could be syllables or phones, and so count only in brackets. */
const BRACKETED_CODES = 'p:?|pz|usb|nib|unk|eps|/?s|sl|ns|br|lg|cg|ls|inhale|cough|vocnoise'

const PAUSE = new RegExp(
  `^(?:[#_.,…*|‖\\-–—]*|(?:${SILENCES})\\d?|[<[{(]+(?:${SILENCES}|${BRACKETED_CODES})[>\\]})]+)$`,
  'i',
)
/** Codes of aligners that read as syllables once case and digits are ignored: `[p]` is a phone, `pau3` has a tone. */
const LOOKALIKE = /^(?:\[(?:p:?|s)\]|(?:pau|sil)[1-9])$/i

/** Whether a label marks silence or noise, or is blank, so that its interval is no unit of speech. */
export function isPauseLabel(text: string): boolean {
  const label = text.trim()
  return PAUSE.test(label) && !LOOKALIKE.test(label)
}
