/** All that was learnt of one tier, as a project stores it and a file carries it. */
import { z } from 'zod'
import { phrase } from '../../output/message.ts'
import type { TierSettings } from '../annotation/edits/change.ts'
import { parseDefinition } from '../annotation/parse-definition.ts'
import { TIER_ROLES } from '../annotation/tier.ts'
import { inputWidth } from '../pitch/delay-network.ts'
import type { LearnerAgreement } from './assess.ts'
import { outputsFor } from './classifier.ts'
import { KIND } from './kinds.ts'
import { MOST_CLASSES } from './learn.ts'
import type { Learner } from './learner.ts'
import type { Passage } from './passage.ts'
import { ANCHORS } from './places.ts'
import { KINDS, PLACES, type Scheme } from './scheme.ts'

/** Raise it with any change to the features or to the shape of a `Learner`. */
export const LEARNER_REVISION = 1
export const LABELLER_FORMAT = 'tonewright-labeller'

export type TierLook = Pick<TierSettings, 'name' | 'type' | 'role' | 'vocabulary'>

export interface LearntLabeller {
  revision: number
  tier: TierLook
  /** How much it has learnt from. */
  recordings: number
  labels: number
  /** A recording gets the first for which it has the tiers. */
  learners: (Learner & { agreement: LearnerAgreement })[]
}

/** Whether the passage has what the scheme reads. */
export function suits({ kind, unitTier, inputs }: Scheme, { tiers, rules }: Passage): boolean {
  return (kind !== 'rules' || rules !== undefined) && tiers.has(unitTier) && inputs.every(({ tier }) => tiers.has(tier))
}

function rowWidthOf(scheme: Scheme): number {
  const [frames, items] = [new Float32Array(1), [{ start: 0, end: 1, text: '' }]]
  const prosody = { firstFrame: 0, pitch: frames, loudness: frames, voicing: frames, creak: frames }
  const tiers = new Map(['syllable', scheme.unitTier].map((name) => [name, items]))
  return KIND[scheme.kind].rowsOf({ start: 0, end: 1, prosody, tiers, rules: items }, scheme).width
}

/** The kernels trust these sizes. */
function isWellShaped({ scheme, classes, networks }: Learner): boolean {
  const contexts = [...KIND[scheme.kind].design.hidden.map(({ context }) => context), [0]]
  return networks.every(
    (layers) =>
      String(layers.map(({ context }) => context.join(' '))) === String(contexts.map((it) => it.join(' '))) &&
      layers[layers.length - 1].biases.length === outputsFor(classes.length) &&
      layers.every(
        (layer, depth) =>
          layer.biases.length % 4 === 0 &&
          inputWidth(layer) === (layers[depth - 1]?.biases.length ?? rowWidthOf(scheme)),
      ),
  )
}

const text = z.string().refine((it) => it.isWellFormed(), phrase('the text holds a broken character'))
const weights = z.array(z.number().min(-1e3).max(1e3)).min(1)
const tierType = z.enum(['interval', 'point'])

const learnerSchema = z
  .object({
    scheme: z.object({
      kind: z.enum(KINDS),
      type: tierType,
      unitTier: text,
      place: z.enum(PLACES),
      hasNetwork: z.boolean(),
      ruleLabels: z.array(text).max(200),
      inputs: z.array(z.object({ tier: text, labels: z.array(text).max(200) })).max(200),
    }),
    classes: z.array(z.array(text.nullable())).min(1).max(MOST_CLASSES),
    networks: z
      .array(z.array(z.object({ context: z.array(z.int()), weights, biases: weights })))
      .min(1)
      .max(20),
    trigrams: z.array(z.tuple([text, text, text, z.int().min(1)])),
    placements: z.record(z.string(), z.tuple([z.int().min(0).lt(ANCHORS), z.number()])),
    calibration: z.tuple([z.number().positive(), z.number()]),
    agreement: z.object({ share: z.number().min(0).max(1), kappa: z.number().nullable() }),
  })
  .refine(isWellShaped, phrase('the networks do not have the size that its labels and tiers call for'))

const labellerSchema = z
  .object({
    format: z.literal(LABELLER_FORMAT, phrase('this is not a drafter that Tonewright has exported')),
    revision: z.literal(LEARNER_REVISION, phrase('another version of Tonewright has exported this drafter')),
    tier: z.object({
      name: text.trim().min(1),
      type: tierType,
      role: z.enum(TIER_ROLES).nullable(),
      vocabulary: text.nullable(),
    }),
    recordings: z.int().min(1),
    labels: z.int().min(1),
    learners: z.array(learnerSchema).min(1).max(4),
  })
  .refine(
    ({ tier, learners }) =>
      learners.every(({ scheme: { type, kind } }) => type === tier.type && (type === 'point' || kind === 'units')),
    phrase('the learners are for another type of tier'),
  )

export function parseLabeller(json: string): LearntLabeller {
  const { revision, tier, recordings, labels, learners } = parseDefinition(json, labellerSchema)
  return { revision, tier, recordings, labels, learners }
}
