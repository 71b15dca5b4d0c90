/** What aligners, recognisers and labellers add to a recording's name when they save its labels. */

/** Of SPPAS, EMU, the BAS services, MFA, FAVE and others. None is likely to end the name of a recording. */
const PROGRAMS =
  'palign salign phon token syll merge ipus momel intsint tga annot annotations? annotated align aligned alignment ' +
  'maus webmaus mfa fave p2fa charsiu easyalign whisperx? asr transcript transcription subs subtitles labels? textgrid'
/** These may also name a task or a take, as in `s1_words.wav`. */
const CONTENTS =
  'words? phones? phonemes? syllables? tones? tobi prosody segments? seg auto manual checked corrected edited labell?ed'

const ending = (words: string): RegExp => new RegExp(`(?<=.)[-_. ]+(${words.replaceAll(' ', '|')})$`, 'i')
const [PROGRAM_SUFFIX, CONTENT_SUFFIX] = [ending(PROGRAMS), ending(CONTENTS)]
/** As in `talk.en.vtt` and `talk.pt-BR.srt`. */
const LANGUAGE_SUFFIX = /(?<=.)\.([a-z]{2,3}(?:-[A-Za-z]{2,4})?)$/

export interface ShortenedStem {
  stem: string
  /** The word that was taken off last, in lower case. */
  suffix: string
  /** What was taken off could as well be part of a recording's name. */
  isDoubtful: boolean
}

/** The stem without its last suffix, then without the one before, and so on. Numbers and initials are no suffixes. */
export function withoutSuffixes(stem: string, isTranscript = false): ShortenedStem[] {
  const patterns = [PROGRAM_SUFFIX, CONTENT_SUFFIX, ...(isTranscript ? [LANGUAGE_SUFFIX] : [])]
  const shortened: ShortenedStem[] = []
  for (let rest = stem, isDoubtful = false; ;) {
    const pattern = patterns.find((it) => it.test(rest))
    const match = pattern?.exec(rest)
    if (!match) return shortened
    rest = rest.slice(0, match.index)
    isDoubtful ||= pattern === CONTENT_SUFFIX
    shortened.push({ stem: rest, suffix: match[1].toLowerCase(), isDoubtful })
  }
}
