/** What the part of a tier's name that might be a speaker says of itself. */

const wordsOf = (list: string): string => list.replaceAll(' ', '|')
const NUMBER = '[-_ #]?(?:\\d+|[a-z])'

const SPEAKER_WORDS = wordsOf(
  'speaker spkr? spk sp talker participant part voice person subject subj sprecher(?:in)? locuteur loc hablante ' +
    'parlante spreker говорящий 話者 话者 说话人 發話者 화자',
)
/** A part in a conversation, which other people have in the next one. */
const PARTS = wordsOf(
  'interviewer interviewee interviewed int ivr ive inv investigator experimenter exp researcher fieldworker informant ' +
    'consultant respondent resp par guest host moderator caller callee agent customer client operator doctor patient ' +
    'therapist teacher student tutor learner child chi mother mot father fat parent adult caregiver giver follower ' +
    'director matcher leader instructor listener confederate partner male female man woman ' +
    'インタビュアー 聞き手 話し手 司会 ゲスト 調査者 母 子',
)
const NAMED_AS_SPEAKER = new RegExp(
  `^(?:(?:${SPEAKER_WORDS})${NUMBER}|(?:${PARTS})(?:${NUMBER})?|speaker|participant|subject)$`,
  'iu',
)
const ANONYMOUS = /^(?:\p{L}|\d|left|right|(?:ch|chan|channel)[-_ ]?\d)$/iu
const NUMBERED = /^(\p{L}*)[-_ #]?(\d+)$/u

/** Kinds and versions of one speaker's labels. */
const KIND = new RegExp(
  `^(?:${wordsOf(
    'target filler carrier content function lexical stressed unstressed accented unaccented focus focused given new ' +
      'old onset nucleus coda vowel consonant voiced voiceless initial medial final pre post first last long short high ' +
      'low rising falling manual hand auto automatic corrected original orig checked raw gold ref reference hyp copy ' +
      'backup question answer statement error noise pause silence event gesture gaze translation transcript ' +
      'noun verb adjective adverb object topic theme rheme read free spontaneous story list wordlist passage ' +
      'transcription text gloss label item condition stimulus prompt response trial task l1 l2 english japanese ' +
      '(?:labell?er|annotator|rater|coder|transcriber|version|pass|tier)[-_\\s]?\\w{0,2} v\\d',
  )})s?$`,
  'i',
)

export const isNamedAsSpeaker = (code: string): boolean => NAMED_AS_SPEAKER.test(code)
export const isNumberedSpeaker = (code: string): boolean => /^[SP]\d{1,3}$/.test(code)
export const isKindOfLabel = (code: string): boolean => KIND.test(code) || KIND.test(code.split(/\s/)[0])

/** A name, initials or a number, and no ordinary word. */
export const looksLikeName = (code: string): boolean => /^\P{Ll}|\d/u.test(code) && code.split(/\s+/).length <= 3

/**
 * Tells the names that mean other people in other dialogues. Numbers do, as in S1 and S2, unless the series runs past
 * the number of speakers in a dialogue, and so counts those of the study.
 * @param dialogues the names of each one's speakers
 */
export function genericNameTest(dialogues: string[][]): (name: string) => boolean {
  const seriesOf = (name: string): string | undefined => NUMBERED.exec(name)?.[1].toLowerCase()
  const isPast = (name: string, speakers: number): boolean => Number(NUMBERED.exec(name)?.[2]) > speakers
  // Automatic transcripts number their speakers from 0, and skip numbers.
  const ofStudy = new Set(
    dialogues.flatMap((names) =>
      names.filter((it) => isPast(it, names.length) && !/^speaker_\d\d$/i.test(it)).map(seriesOf),
    ),
  )
  return (name) => (NUMBERED.test(name) ? !ofStudy.has(seriesOf(name)) : isNamedAsSpeaker(name) || ANONYMOUS.test(name))
}
