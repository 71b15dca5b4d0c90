/** Where an accent phrase's tones lie (Koriyama, Nose and Kobayashi, section 3). Plain data, stored as JSON. */
import { z } from 'zod'
import { MOVEMENT_TONES } from '../../annotation/xjtobi/tones.ts'
import { phrase } from '../../../output/message.ts'
import { FEATURES, type Feature } from './phrase-features.ts'

/** In the order in which they can occur. `LTBPM` is the L% that opens a boundary pitch movement, and `L%` the final one. */
export const TIMED_TONES = ['%L', 'H-', 'A', 'L%', 'LTBPM', 'pH', 'pL', ...MOVEMENT_TONES] as const
export type TimedTone = (typeof TIMED_TONES)[number]

export const OPTIONAL_TONES = ['H-', 'A'] as const
export type OptionalTone = (typeof OPTIONAL_TONES)[number]

export interface PresenceLeaf {
  present: boolean
  /** The training phrases that reached it, and those of them that it gets wrong. */
  phrases: number
  errors: number
}

export interface PresenceSplit {
  feature: Feature
  threshold: number
  /** Indices of later nodes. */
  atMost: number
  above: number
}

/** The root comes first. */
export type PresenceTree = (PresenceLeaf | PresenceSplit)[]

/** Gives moras from the tone's landmark: the phrase's start, the accented mora's end or the phrase's end. */
export interface Regression<Name extends string = Feature> {
  intercept: number
  /** A feature that is left out has no effect. */
  weights: Partial<Record<Name, number>>
  /** How many tones it was fitted to. */
  tones: number
}

export interface TimingModel {
  presence: Record<OptionalTone, PresenceTree>
  /** A tone that training never met has none. */
  positions: Partial<Record<TimedTone, Regression>>
}

/** Far beyond any fitted value, and far below what could overflow. */
const LARGEST_COEFFICIENT = 1e6

export const count = z.int().nonnegative()
export const coefficient = z.number().min(-LARGEST_COEFFICIENT).max(LARGEST_COEFFICIENT)

function isTree(nodes: PresenceTree): boolean {
  const links = nodes.flatMap((node, parent) =>
    'feature' in node ? [node.atMost, node.above].map((child) => ({ parent, child })) : [],
  )
  return (
    links.length === nodes.length - 1 &&
    links.every(({ parent, child }) => child > parent && child < nodes.length) &&
    new Set(links.map(({ child }) => child)).size === links.length
  )
}

const treeSchema = z
  .array(
    z.union([
      z.object({ feature: z.enum(FEATURES), threshold: count, atMost: count, above: count }),
      z.object({ present: z.boolean(), phrases: count, errors: count }),
    ]),
  )
  .refine(isTree, phrase('expected a tree: a root, and every other node the child of just one earlier node'))

export const timingModelSchema: z.ZodType<TimingModel> = z.object({
  presence: z.record(z.enum(OPTIONAL_TONES), treeSchema),
  positions: z.partialRecord(
    z.enum(TIMED_TONES),
    z.object({ intercept: coefficient, weights: z.partialRecord(z.enum(FEATURES), coefficient), tones: count }),
  ),
})
