import { msg, type Message } from '../../output/message.ts'

export type TierType = 'interval' | 'point'

/** What a tier means to the methods. A tier without a role is shown and exported, and otherwise left alone. */
export const TIER_ROLES = [
  'phone',
  'mora',
  'syllable',
  'word',
  'phrase',
  'turn',
  'tone',
  'break',
  'prominence',
  'misc',
] as const
export type TierRole = (typeof TIER_ROLES)[number]

/** Both the name of the tier of stretches of speech and the label of each. */
export const SPEECH = 'speech'

/** The name of the tier that holds what is said. */
export const TRANSCRIPT = 'transcript'

/** An interval, or a point (where `end` equals `start`). Times are seconds. */
export interface Item {
  start: number
  end: number
  text: string
  /** The whole HTS full-context label, of which `text` is the central phone. */
  context?: string
  /** Proposed by the program, and not yet accepted or edited by a person. */
  draft?: true
  /** The labeller who made it, or what computed or drafted it. An imported label has none. */
  by?: string
  /** Of a draft, from 0 to 1, where its producer gives one. */
  confidence?: number
}

export interface Tier {
  name: string
  type: TierType
  /** In time order. Points that share a time keep the order in which they were given. */
  items: Item[]
}

/** The type that a new tier with this role gets; undefined where neither is usual. */
export function typeOfRole(role: TierRole): TierType | undefined {
  if (role === 'misc') return undefined
  return role === 'tone' || role === 'break' || role === 'prominence' ? 'point' : 'interval'
}

/** Units need intervals. Tones and other marks may lie on either. */
export function suitsRole(type: TierType, role: TierRole): boolean {
  return type === 'interval' || typeOfRole(role) !== 'interval'
}

export function rolesFor(type: TierType): TierRole[] {
  return TIER_ROLES.filter((role) => suitsRole(type, role))
}

export const TIER_TYPE_NAMES: Record<TierType, Message> = { interval: msg('interval'), point: msg('point') }
