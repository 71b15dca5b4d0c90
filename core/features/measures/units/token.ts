import type { originOf } from '../../../methods/annotation/origin.ts'
import type { TierRole } from '../../../methods/annotation/tier.ts'
import type { UnitPart } from '../../../methods/annotation/unit-parts.ts'
import type { Span } from '../../../methods/annotation/xjtobi/spans.ts'
import type { VoiceLevel } from '../../../methods/measures/f0-scales.ts'
import type { Position } from '../../../methods/measures/unit-context.ts'
import type { Shares, UnitPitch } from '../../../methods/measures/unit-pitch.ts'
import { LEXICAL_TONE } from '../../../methods/skeleton/describe/peak-labels.ts'
import type { Recording } from '../../../project/recordings.ts'

/** What the tokens of one recording share. */
export interface TokenSource {
  /** Hertz, with NaN where there is no voicing. */
  contour: Float32Array
  /** With the derived tiers and the lexical tones. */
  tiers: { name: string; role: TierRole | null; vocabulary?: string | null; isBlank: boolean }[]
  isDone: boolean
  /** The recording was marked done after its drafts were made, which vouches for them. */
  areDraftsSeen: boolean
}

/** Where a point lies, and what came before it. */
export interface PointContext {
  syllable?: Span
  mora?: Span
  vowelStart?: number
  /** Of the labelled point before it. Its F0 is NaN if that is flagged. */
  previous?: { time: number; hz: number }
}

/** One measured interval, point or hit of a search. */
export interface Token extends Span {
  source: TokenSource
  tierId: number
  tier: string
  label: string
  origin: ReturnType<typeof originOf>
  previousLabel: string
  nextLabel: string
  /** What each of the source's tiers says of it. */
  labels: string[]
  /** The tiers whose label here, or lack of one, is a draft that nobody has accepted. */
  drafts: string[]
  word?: Position
  phrase?: Position
  shares?: Shares
  /** Absent for a point. */
  part?: UnitPart
  /** Where the part lies, if the unit has it. */
  span?: Span
  /** Before the part is trimmed to its voicing. */
  partShares?: Shares
  pitch: UnitPitch
  point?: PointContext
  /** Its neighbours on the tier, unless a pause lies between. */
  before?: Token
  after?: Token
}

/** Empty for a token without one, and for a neighbour that is not there. */
export function lexicalToneOf(token: Token | undefined): string {
  return token?.labels[token.source.tiers.findIndex(({ name }) => name === LEXICAL_TONE)] ?? ''
}

/** A token with what may change while it stays the same. */
export interface Row {
  token: Token
  recordingId: number
  recording: Recording
  /** The speaker's name, with the number of the voice where they hold two. */
  voice: string
  level: VoiceLevel
}

export const isUnchecked = ({ drafts, source }: Token): boolean => drafts.length > 0 && !source.areDraftsSeen
