/** Brings another speaker's F0 to the level and the range on which classes were learnt. */
import { mean, nearestRank } from '../numerics/statistics.ts'
import type { Normalisation, Unit } from './inventory.ts'

/** Of all a speaker's voiced frames, so that it does not depend on which units are chosen. */
export interface SpeakerPitch {
  /** Absent in what an earlier version exported. */
  speaker?: string
  /** The median, re 110 Hz. */
  levelCents: number
  /** From the 10th to the 90th percentile; zero if there is too little speech to tell. */
  rangeCents: number
}

/** A speaker of an inventory, with the normalisation that their units had. */
export type LearntSpeaker = SpeakerPitch & Required<Pick<Unit, 'offsetCents' | 'scale'>>

/** The range of a normal distribution, in standard deviations. */
export const RANGE_IN_DEVIATIONS = 2.563

/** Two seconds. */
const LEAST_FRAMES_FOR_RANGE = 400

/** A namesake whose level differs by more is taken for somebody else. */
const SAME_SPEAKER_CENTS = 200

/** So that a monotone speaker's jitter is not magnified into tones. */
const MOST_SCALE = 2

export function pitchOf(voicedCents: Float32Array): SpeakerPitch {
  const cents = voicedCents.slice()
  const [low, levelCents, high] = [0.1, 0.5, 0.9].map((share) => nearestRank(cents, share))
  return { levelCents, rangeCents: cents.length < LEAST_FRAMES_FOR_RANGE ? 0 : high - low }
}

export interface Adaptation {
  /** Absent where each unit has its own. */
  offsetCents?: number
  scale: number
  /** False for a speaker on whom the classes were learnt, who is normalised as then. */
  isNew: boolean
}

export function adaptationOf(own: SpeakerPitch, learnt: LearntSpeaker[], normalisation: Normalisation): Adaptation {
  const hasOneOffset = normalisation === 'none' || normalisation === 'speaker'
  const same = learnt.find(
    ({ speaker = own.speaker, levelCents }) =>
      speaker === own.speaker && Math.abs(levelCents - own.levelCents) < SAME_SPEAKER_CENTS,
  )
  if (same) return { offsetCents: hasOneOffset ? same.offsetCents : undefined, scale: same.scale, isNew: false }
  // Whoever learns from several speakers without normalising means the classes to be of absolute pitch.
  if (normalisation === 'none' && learnt.filter(({ offsetCents }) => offsetCents === 0).length > 1)
    return { offsetCents: 0, scale: 1, isNew: false }

  const ranges = learnt.flatMap(({ rangeCents, scale }) => (rangeCents > 0 ? rangeCents / scale : []))
  const ratio = own.rangeCents > 0 && ranges.length > 0 ? own.rangeCents / mean(ranges) : 1
  const scale = Math.min(MOST_SCALE, Math.max(1 / MOST_SCALE, ratio))
  const level = mean(learnt.map((it) => (it.levelCents - it.offsetCents) / it.scale))
  return { offsetCents: hasOneOffset ? own.levelCents - scale * level : undefined, scale, isNew: true }
}

/** @param ownOffsetCents what the inventory's normalisation would take out of this contour */
export function adapted(cents: Float32Array, ownOffsetCents: number, adaptation: Adaptation): Unit {
  const { offsetCents = ownOffsetCents, scale } = adaptation
  return { cents: cents.map((value) => (value - offsetCents) / scale), offsetCents, scale }
}
