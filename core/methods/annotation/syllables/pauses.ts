const SILENCES = 'sil|!sil|ssil|silence|silent|sp\\d?|spn|nsn|pau|pause|h#|noise|breath|laughter'
/** Short codes that could be syllables or phones, and so count only in brackets. */
const CODES = 'pz|usb|nib|unk|eps|sl|ns|br|lg|cg|ls|laugh|inhale|cough|vocnoise'

const PUNCTUATION = /^[#_.,…*|‖\-–—]*$/
const PAUSE = new RegExp(`^(?:${SILENCES}|[<[{(]+(?:${SILENCES}|${CODES})[>\\]})]+|<(?:p:?|/?s)>)$`, 'i')
/** Julius's first and last silence. In lower case they would be syllables. */
const EDGE_SILENCE = /^sil[BE]$/

/** Whether a label marks silence or noise, or is blank, so that its interval is no unit of speech. */
export function isPauseLabel(text: string): boolean {
  const label = text.trim()
  return PUNCTUATION.test(label) || PAUSE.test(label) || EDGE_SILENCE.test(label)
}
