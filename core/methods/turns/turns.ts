/** Who speaks when in a recording of several speakers, by where each has labels. */
import type { TierRole } from '../annotation/tier.ts'
import { difference, intersection, union, widened, type Span } from './time-sets.ts'

/** The labels of tiers with these roles are where their speaker talks. */
export const SPEECH_ROLES: readonly TierRole[] = ['turn', 'phrase', 'word', 'syllable', 'mora', 'phone']

/** A turn goes on through a pause up to this long, and reaches this far past its labels, where nobody else speaks. */
const LONGEST_PAUSE_SECONDS = 0.3
const MARGIN_SECONDS = 0.05
/** A shorter overlap is two boundaries that were meant to be one. */
const SHORTEST_OVERLAP_SECONDS = 0.03

export interface OtherSpeech {
  speech: Span[]
  sharesChannel: boolean
}

export interface Turns {
  own: Span[]
  /** The part of `own` in which another speaker talks on the same channel. */
  overlap: Span[]
  /** All the time in which another does, whether or not this speaker is silent. */
  others: Span[]
}

/** @param speech absent for a speaker who has no tier to tell it, and is then given the time that the others leave */
export function turnsOf(speech: Span[] | undefined, otherSpeech: OtherSpeech[], seconds: number): Turns {
  const whole = [{ start: 0, end: seconds }]
  const anyone = union(otherSpeech.flatMap((other) => other.speech))
  const others = union(otherSpeech.flatMap((other) => (other.sharesChannel ? other.speech : [])))
  if (!speech) return { own: difference(whole, union(anyone, LONGEST_PAUSE_SECONDS)), overlap: [], others }
  const reach = widened(union(speech, LONGEST_PAUSE_SECONDS), MARGIN_SECONDS)
  return {
    own: intersection(whole, difference(reach, difference(anyone, speech))),
    overlap: intersection(speech, others).filter(({ start, end }) => end - start >= SHORTEST_OVERLAP_SECONDS),
    others,
  }
}

/** Where the speaker is heard alone. */
export const soloTime = ({ own, overlap }: Turns): Span[] => difference(own, overlap)
