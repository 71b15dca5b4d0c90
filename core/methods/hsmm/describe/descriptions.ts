/** A model set's trees, units and phrases, as people read them. */
import type { Text } from '../../../output/message.ts'

/** The last two are a whole voice's. */
export const TREE_STREAMS = ['f0', 'duration', 'spectrum', 'aperiodicity'] as const
export type TreeStream = (typeof TREE_STREAMS)[number]

/** A node or a leaf. A node's figures are the means of its leaves, weighted by their units. */
export interface TreeEntry {
  /** Absent in a leaf. `yes` and `no` are places in the same list, after this one. */
  split?: { question: string; words: Text; yes: number; no: number }
  /** Training units. */
  units: number
  leaves: number
  /** In an F0 tree. Hertz are in the register to which the speakers were shifted. */
  f0?: { hz: number; sdCents: number; centsPerSecond: number; voicing: number }
  /** In the duration tree: of the whole unit, and of each state. */
  duration?: { seconds: number; stateSeconds: number[] }
  /** In a spectrum tree: the mean envelope's level, and that of each band of the voice, in dB re full scale. */
  spectrum?: { levelDb: number; bandsDb: number[] }
  /** In an aperiodicity tree: the share of each band's power that is noise, in dB. */
  aperiodicityDb?: number[]
}

export interface UnitExample {
  recordingId: number
  recording: string
  start: number
  end: number
}

/** All the units of one name. */
export interface UnitProfile {
  name: string
  /** Stored in English. */
  meaning: Text
  /** The kind of unit, as a `phrase` such as `boundary pitch movement` or `vowel`. */
  group: string
  count: number
  meanSeconds: number
  sdSeconds: number
  /** The share of its frames that are voiced. */
  voicedShare: number
  /** Recorded F0 in cents re the speaker's mean, at equal steps from start to end. Empty for a pause. */
  meanCents: number[]
  sdCents: number[]
  /** The most typical first. */
  examples: UnitExample[]
}

export type PhraseKind = 'accent phrase' | 'breath group'

export interface PhraseScore {
  start: number
  end: number
  text: string
  rmseCents: number
  /** Of the straight lines. Absent in a set from an earlier release. */
  baselineRmseCents?: number
}
