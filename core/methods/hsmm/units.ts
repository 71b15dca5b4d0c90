import type { EditableTier } from '../annotation/edits/change.ts'
import type { PhoneSet } from '../annotation/syllables/phone-set.ts'
import type { Item } from '../annotation/tier.ts'
import type { Turns } from '../turns/turns.ts'
import { msg, type Message } from '../../output/message.ts'

export const UNIT_KINDS = ['prosodic', 'phone', 'syllable'] as const
export type UnitKind = (typeof UNIT_KINDS)[number]

/** As in “prosodic units”. */
export const UNIT_WORDS: Record<UnitKind, Message> = {
  prosodic: msg('prosodic'),
  phone: msg('phone'),
  syllable: msg('syllable'),
}

/** How a recording's labels are cut into units. */
export interface UnitScheme {
  unit: UnitKind
  /**
   * The name or role of the tier whose points bound prosodic units, and are contexts for the other kinds. Without one,
   * prosodic units are those of X-JToBI.
   */
  tier?: string
}

/** All that is known of a recording without hearing it. */
export interface RecordingLabels {
  seconds: number
  tiers: readonly EditableTier[]
  phoneSet?: PhoneSet
  /** In a dialogue. */
  turns?: Turns
  /** Its peaks and valleys, as the points `H` and `L`. */
  skeleton?: Item[]
}

/** A stretch that one HSMM models. A recording's units follow each other without gaps, from 0 to its end. */
export interface ContextUnit {
  start: number
  end: number
  /** The phone, syllable or prosodic unit, without its context. */
  name: string
  /** The full-context label, on which questions are asked. It has no spaces, and HTS can read it. */
  label: string
  /** A `broken` unit is one that the labels do not explain. It is generated, but never trained on. */
  kind: 'speech' | 'pause' | 'broken'
  /** Another speaker is heard in it, so it is not trained on. */
  isOverlapped?: true
}

/** True of a label when any pattern matches the whole of it: `*` is any run of characters, and `?` any one. */
export interface Question {
  name: string
  patterns: string[]
  /** As a phonetician would ask it. Questions from a user's file have only their name. */
  words?: string
}
