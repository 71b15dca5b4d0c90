/** model.json. Whatever passes here can be walked and generated from: trees are trees, and every number is in range. */
import { z } from 'zod'
import { parseDefinition } from '../../../methods/annotation/parse-definition.ts'
import type { Selection } from '../../../methods/annotation/selection.ts'
import type { ModelSettings } from '../../../methods/hsmm/describe/model-run.ts'
import { WINDOWS } from '../../../methods/hsmm/engine/observations.ts'
import { STATES, type Hsmms, type ModelSet, type StreamModel, type Tree } from '../../../methods/hsmm/model-set.ts'
import { BANDS, CEPSTRUM_SIZE } from '../../../methods/hsmm/spectra/spectral-streams.ts'
import { tierTimingSchema } from '../../../methods/hsmm/timing/tier-timing.ts'
import { timingModelSchema } from '../../../methods/hsmm/timing/timing-model.ts'
import { DEFAULT_SETTINGS, GENERATION_MODES, UNVOICED_SOURCES } from '../../../methods/hsmm/training.ts'
import { UNIT_KINDS } from '../../../methods/hsmm/units.ts'
import { msg, phrase, type Message } from '../../../output/message.ts'
import { because, refuse } from '../../../output/schema-messages.ts'

export const MODEL_FORMAT = 'tonewright-model-set'
/** Raised only when a reader of the version before would go wrong. Readers pass over fields that they do not know. */
export const MODEL_VERSION = 2

/** The earliest version whose readers get this model set right. */
export const versionFor = ({ unit, tier }: ModelSet): number => (unit === 'syllable' || tier !== undefined ? 2 : 1)

export interface ModelFile {
  /** Empty if the file gives none. */
  name: string
  settings: Omit<ModelSettings, keyof Selection>
  /** A fingerprint of each training recording. */
  trainedOn: string[]
  /** The names of the units in those recordings. */
  trainedUnits?: string[]
  model: ModelSet
}

const DEEPEST_TREE = 1000
const MOST_PATTERNS = 100_000
const LONGEST_TEXT = 1000
/** Five seconds. Speech with predicted durations takes memory in proportion. */
const LONGEST_SPOKEN_STATE = 1000
/** Log F0, its delta and its delta-delta. */
const F0_VALUES = 3

const text = z.string().max(LONGEST_TEXT)
const noLogarithm = phrase('this is no logarithm of hertz')
const logF0 = z.number().min(0, noLogarithm).max(10, noLogarithm)
const within = (least: number, most: number, what: Message): z.ZodNumber =>
  z
    .number()
    .refine(
      (value) => value >= least && value <= most,
      because(msg('{what} must lie between {least} and {most}', { what, least, most })),
    )
const listOf = <Item>(count: number, item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z.array(item).refine(({ length }) => length === count, because(msg('there must be {n}', { n: count })))

const f0Gaussian = z.object({
  means: listOf(F0_VALUES, within(-20, 20, msg('a mean of log F0'))),
  variances: listOf(F0_VALUES, within(1e-12, 1000, msg('a variance'))),
})
const durationGaussian = z.object({
  means: listOf(STATES, within(0.001, 100_000, msg('a duration in frames'))),
  variances: listOf(STATES, within(1e-12, 1e10, msg('a variance'))),
})

function checkBranches({ nodes, leaves }: Tree, context: z.RefinementCtx): void {
  if (leaves.length !== nodes.length + 1)
    return refuse(context, ['leaves'], msg('a tree has one leaf more than it has nodes'))
  const depths = new Map([[0, 0]])
  for (const [index, node] of nodes.entries()) {
    const depth = depths.get(index)
    if (depth === undefined) return refuse(context, ['nodes', index], msg('no earlier node leads here'))
    if (depth >= DEEPEST_TREE)
      return refuse(context, ['nodes', index], msg('a tree can be at most {n} questions deep', { n: DEEPEST_TREE }))
    for (const answer of ['no', 'yes'] as const) {
      const child = node[answer]
      const exists = child < 0 ? child >= -leaves.length : child > index && child < nodes.length
      if (!exists)
        return refuse(context, ['nodes', index, answer], msg('{child} is neither a later node nor a leaf', { child }))
      if (depths.has(child))
        return refuse(context, ['nodes', index, answer], msg('another answer leads to {child} already', { child }))
      depths.set(child, depth + 1)
    }
  }
}

function treeOf(gaussian: typeof f0Gaussian, weights: number): z.ZodType<Tree> {
  const leaf = gaussian.extend({
    weights: listOf(weights, within(0, 1, msg('a weight'))),
    units: within(0, 1e9, msg('a count')),
  })
  const node = z.object({ question: z.int().min(0), no: z.int(), yes: z.int() })
  return z.object({ nodes: z.array(node), leaves: z.array(leaf) }).superRefine(checkBranches)
}

const f0Stream = z.discriminatedUnion(
  'kind',
  [
    z.object({ kind: z.literal('msd'), trees: listOf(STATES, treeOf(f0Gaussian, F0_VALUES)) }),
    z.object({ kind: z.literal('gtd'), trees: listOf(STATES, treeOf(f0Gaussian, 1)), unvoiced: f0Gaussian }),
  ],
  phrase('the kind is msd or gtd'),
)

function gaussianOf(size: number, mean: z.ZodNumber): typeof f0Gaussian {
  return z.object({ means: listOf(size, mean), variances: listOf(size, within(1e-20, 1e6, msg('a variance'))) })
}

function plainStream(size: number, mean: z.ZodNumber): z.ZodType<StreamModel> {
  const tree = treeOf(gaussianOf(WINDOWS.length * size, mean), 0)
  return z.object({ kind: z.literal('plain', phrase('the kind is plain')), trees: listOf(STATES, tree) })
}

const meanVariance = within(1e-12, 1000, msg('a global variance'))
const voice = z.object({
  spectrum: plainStream(CEPSTRUM_SIZE, within(-100, 100, msg('a mean of the mel-cepstrum'))),
  aperiodicity: plainStream(BANDS, within(-200, 200, msg('a mean of aperiodicity'))),
  globalVariance: z.object({ spectrum: gaussianOf(CEPSTRUM_SIZE, meanVariance), f0: gaussianOf(1, meanVariance) }),
})

const questions = z
  .array(z.object({ name: text.min(1), patterns: z.array(text.min(1)).min(1), words: text.optional() }))
  .refine(
    (all) => all.reduce((count, { patterns }) => count + patterns.length, 0) <= MOST_PATTERNS,
    because(msg('there can be at most {n} patterns', { n: MOST_PATTERNS })),
  )

const hsmms = z.object({ questions, f0: f0Stream, durations: treeOf(durationGaussian, 0) })

function checkQuestions(
  { questions, f0, durations, voice }: Hsmms & Pick<ModelSet, 'voice'>,
  context: z.RefinementCtx,
): void {
  const trees = [
    ...f0.trees.map((tree, state) => [tree, ['f0', 'trees', state]] as const),
    [durations, ['durations']] as const,
    ...(['spectrum', 'aperiodicity'] as const).flatMap((stream) =>
      (voice?.[stream].trees ?? []).map((tree, state) => [tree, ['voice', stream, 'trees', state]] as const),
    ),
  ]
  for (const [{ nodes }, path] of trees) {
    const node = nodes.findIndex(({ question }) => question >= questions.length)
    const message = msg('there are only {n} questions, counted from 0', { n: questions.length })
    if (node >= 0) refuse(context, [...path, 'nodes', node, 'question'], message)
  }
}

const model = z
  .object({
    unit: z.enum(UNIT_KINDS),
    tier: text.min(1).optional(),
    ...hsmms.shape,
    meanLogF0: logF0,
    speakers: z.array(z.object({ name: text, meanLogF0: logF0 })),
    timing: timingModelSchema.optional(),
    tierTiming: tierTimingSchema.optional(),
    phoneVoicing: hsmms.superRefine(checkQuestions).optional(),
    voice: voice.optional(),
  })
  .superRefine(checkQuestions)
  .superRefine(({ unit, durations, voice }, context) => {
    if (voice && unit !== 'phone') refuse(context, ['voice'], msg('a voice needs phone units'))
    const slow = durations.leaves.findIndex(({ means }) => means.some((frames) => frames > LONGEST_SPOKEN_STATE))
    if (voice && slow >= 0) {
      const message = msg('a state of a voice can last at most {n} frames', { n: LONGEST_SPOKEN_STATE })
      refuse(context, ['durations', 'leaves', slow, 'means'], message)
    }
  })

const settings = z.object({
  unvoiced: z.enum(UNVOICED_SOURCES).default(DEFAULT_SETTINGS.unvoiced),
  mdlFactor: z.number().min(0).default(DEFAULT_SETTINGS.mdlFactor),
  minimumCount: z.int().min(1).default(DEFAULT_SETTINGS.minimumCount),
  iterations: z.int().min(1).default(DEFAULT_SETTINGS.iterations),
  generation: z.enum(GENERATION_MODES).default(DEFAULT_SETTINGS.generation),
  seed: z.int().default(1),
  questions: text.optional(),
})

const file = z.object({
  format: z.literal(MODEL_FORMAT, phrase('this is not an exported model.json, whose format is "tonewright-model-set"')),
  version: z
    .int()
    .min(1)
    .max(MODEL_VERSION, phrase('a newer Tonewright wrote this model set; update Tonewright to read it')),
  name: text.trim().default(''),
  settings: settings.prefault({}),
  trainedOn: z.array(text).default([]),
  trainedUnits: z.array(z.string()).optional(),
  model,
})

/** @throws FormatError with the line or the field of the first fault */
export function readModelFile(json: string): ModelFile {
  const { settings, name, trainedOn, trainedUnits, model } = parseDefinition(json, file)
  const ofModel = {
    unit: model.unit,
    ...(model.tier !== undefined && { tier: model.tier }),
    voicing: model.f0.kind,
    ...(model.voice && { spectrum: true }),
  }
  return { name, settings: { ...ofModel, ...settings }, trainedOn, trainedUnits, model }
}
