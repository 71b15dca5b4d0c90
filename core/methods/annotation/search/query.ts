export const MATCHES = ['is', 'contains', 'starts', 'ends', 'pattern'] as const
export type Match = (typeof MATCHES)[number]

/** A test of one label. */
export interface Term {
  /** A tier's name or, in a recording with no tier of that name, a role. Absent: every tier. */
  tier?: string
  match: Match
  text: string
}

/** The hit lies `in`, or `has` within it, an item of another tier that matches the term. */
export interface Condition {
  relation: 'in' | 'has'
  negated?: boolean
  term: Term
}

export interface Query {
  /** One or more successive items of one tier, which the first term names. */
  sequence: Term[]
  /** All must hold of the whole sequence. */
  conditions: Condition[]
}
