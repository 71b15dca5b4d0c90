import { z } from 'zod'
import { parseDefinition } from '../../../methods/annotation/parse-definition.ts'
import {
  CRITERIA,
  LINKAGES,
  METHODS,
  TWIN_TRAININGS,
  NORMALISATIONS,
  type ClassModel,
  type LearningSettings,
  type Normalisation,
} from '../../../methods/classes/inventory.ts'
import { REFERENCE_HZ } from '../../../methods/classes/prepare-contour.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import { refuse } from '../../../output/schema-messages.ts'
import { msg, phrase, type Message } from '../../../output/message.ts'

export interface InventoryFile {
  /** Empty if the file gives none. */
  name: string
  settings: Partial<LearningSettings> & { normalise: Normalisation; tier?: string }
  classes: (ClassModel & { id: number; name: string })[]
}

const STATES = [msg('the entry'), ...[1, 2, 3].map((n) => msg('state {n}', { n })), msg('the exit')]

/** For each row of the transitions, the columns that it may lead to. */
const SUCCESSORS = [[1, 2], [1, 2], [2, 3, 4], [3, 4], []]

/** Lets through probabilities that were rounded to two decimals. */
const SUM_TOLERANCE = 0.011

/** Ten octaves. */
const FURTHEST_CENTS = 12_000

function faultOfRow(row: number[], from: number): Message | undefined {
  const stray = row.findIndex((chance, to) => chance > 0 && !SUCCESSORS[from].includes(to))
  if (stray >= 0)
    return msg('a class cannot go from {from} to {to}, so number {n} must be 0', {
      from: STATES[from],
      to: STATES[stray],
      n: stray + 1,
    })
  if (SUCCESSORS[from].length === 0) return undefined
  const total = sum(row)
  if (Math.abs(total - 1) > SUM_TOLERANCE)
    return msg('the probabilities add up to {total}, not 1', { total: Number(total.toFixed(4)) })
  if (row[from] === 1 || row[from] === total) return msg('{state} is never left', { state: STATES[from] })
  return undefined
}

const probability = z
  .number()
  .min(0, phrase('a probability cannot be negative'))
  .max(1, phrase('a probability cannot exceed 1'))
const mean = z.number().refine((cents) => Math.abs(cents) <= FURTHEST_CENTS, phrase('this is no pitch in cents'))
const variance = z
  .number()
  .min(1e-6, phrase('a variance must be at least 0.000001 square cents'))
  .max(FURTHEST_CENTS ** 2, phrase('this is too large for a variance in square cents'))
const ofEachState = (value: z.ZodType<number>): z.ZodType<number[]> =>
  z.array(value).length(3, phrase('there must be three numbers, one for each state'))

const transitions = z
  .array(z.array(probability).length(5, phrase('a row must have five numbers: entry, three states, exit')))
  .length(5, phrase('there must be five rows: entry, three states, exit'))
  .superRefine((rows, context) => {
    rows.slice(0, STATES.length).forEach((row, from) => {
      const message = faultOfRow(row.slice(0, STATES.length), from)
      if (message) refuse(context, [from], message)
    })
  })

const classes = z
  .array(
    z.object({
      id: z.int().positive(phrase('ids count from 1')).max(1_000_000, phrase('an id cannot exceed a million')),
      name: z.string().nullish(),
      meansCents: ofEachState(mean),
      variances: ofEachState(variance),
      transitions,
    }),
  )
  .min(1, phrase('there must be at least one class'))
  .superRefine((entries, context) => {
    const seen = new Set<number>()
    entries.forEach(({ id }, entry) => {
      if (seen.has(id)) refuse(context, [entry, 'id'], msg('{id} is used twice', { id }))
      seen.add(id)
    })
  })

const size = z.int().positive()

const settings = z.object({
  normalise: z.enum(NORMALISATIONS).default('none'),
  method: z.enum(METHODS).optional(),
  classes: size.optional(),
  split: z.union([size, z.literal('all')]).optional(),
  criterion: z.enum(CRITERIA).optional(),
  twins: z.enum(TWIN_TRAININGS).optional(),
  linkage: z.enum(LINKAGES).optional(),
  train: size.optional(),
  validation: size.optional(),
  seed: z.int().optional(),
  tier: z.string().optional(),
})

const inventory = z.object({
  name: z.string().nullish(),
  referenceHz: z.number().min(1).max(20_000).default(REFERENCE_HZ),
  settings: settings.nullish(),
  classes,
})

/**
 * The classes of an inventory.json, with means in cents re 110 Hz whatever its reference.
 * @throws FormatError with the line or the field of the first fault
 */
export function readInventoryFile(text: string): InventoryFile {
  const file = parseDefinition(text, inventory)
  const settings = file.settings ?? { normalise: 'none' }
  // Normalised means are intervals, which no reference alters.
  const shiftCents = settings.normalise === 'none' ? 1200 * Math.log2(file.referenceHz / REFERENCE_HZ) : 0
  return {
    name: file.name?.trim() ?? '',
    settings,
    classes: file.classes.map((model) => ({
      ...model,
      name: model.name?.trim() ? model.name : `C${model.id}`,
      meansCents: model.meansCents.map((cents) => cents + shiftCents),
    })),
  }
}
