/**
 * What the aligner is given and what it gives back. All of it is plain data, and times are seconds in the recording.
 *
 *     const model = shippedAcousticModel()                                     // core/runtime/files/acoustic-model-file.ts
 *     const features = await computeFeatures(signal)                           // features.ts
 *     let adaptation = NO_ADAPTATION                                           // adaptation.ts
 *     for (let round = 0; round < ADAPTATION_ROUNDS; round++) {
 *       const learner = new AdaptationLearner(adaptation)
 *       // For each recording. Collect on any thread, but add in a fixed order.
 *       learner.add(speaker, collectStatistics(model, features, script, forSpeaker(adaptation, speaker)))
 *       adaptation = learner.finish()                                          // JSON, for the project to keep
 *     }
 *     alignRecording(model, features, script, forSpeaker(adaptation, speaker)) // align.ts, as is collectStatistics
 *     await alignStretch(model, signal, passage, forSpeaker(adaptation, speaker))
 */

/** Boundaries that a person placed. They come back exactly as given, and the adaptation learns from them. */
export interface FixedTimes {
  startSeconds?: number
  endSeconds?: number
}

export interface Phone {
  /** What the tier will say. */
  label: string
  /**
   * One segment, with any diacritics; a diphthong or an affricate may be one. Stress and tone marks are ignored. After a
   * leading syllable break, as in `.j`, the phone begins as it would begin a word.
   */
  ipa: string
}

/** A phone's times count only in a word that has a single pronunciation. */
export type ScriptPhone = Phone & FixedTimes

export interface ScriptWord extends FixedTimes {
  label: string
  /** The likeliest first. A word with none matches any speech, and comes back without phones. */
  pronunciations: ScriptPhone[][]
  /** Punctuation follows, so a pause is likely. Elsewhere between words it is possible. */
  isBeforeBreak?: boolean
}

/**
 * Words that are said, in this order, somewhere within a stretch: a turn, a subtitle, or by default the whole recording.
 * Pauses, noises and speech that is not in the text may come before, between and after them.
 */
export interface Passage {
  words: ScriptWord[]
  startSeconds?: number
  endSeconds?: number
}

/** All that one speaker says in one recording. Passages are in order and do not overlap. */
export type Script = Passage[]

export interface Span {
  startSeconds: number
  endSeconds: number
}

export type AlignedPhone = Phone & Span

export interface AlignedWord extends Span {
  /** The word's place in its passage. */
  index: number
  label: string
  /** The place of the chosen one among the word's pronunciations. */
  pronunciation: number
  /** They fill the word without gaps. */
  phones: AlignedPhone[]
  /** From 0 to 1: how well the sound bears the word out. Below 0.5 it is doubtful. */
  confidence: number
}

export interface AlignedPassage {
  /** False if this does not seem to be the text of this sound. Its words are then a guess, not to be written as labels. */
  fits: boolean
  /** From 0 to 1, for the passage as a whole. */
  confidence: number
  /** In order. A word that was not found in the sound is left out, so go by `index`. */
  words: AlignedWord[]
  /** Speech or loud noise that no word accounts for. */
  untranscribed: Span[]
}

/** One for each passage of the script. */
export type Alignment = AlignedPassage[]
