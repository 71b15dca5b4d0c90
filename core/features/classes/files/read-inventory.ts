import { z } from 'zod'
import { parseDefinition } from '../../../methods/annotation/parse-definition.ts'
import { RANGE_IN_DEVIATIONS, type LearntSpeaker } from '../../../methods/classes/adaptation.ts'
import {
  CRITERIA,
  LINKAGES,
  METHODS,
  TWIN_TRAININGS,
  NORMALISATIONS,
  type ClassModel,
  type Method,
  type Normalisation,
} from '../../../methods/classes/inventory.ts'
import { REFERENCE_HZ } from '../../../methods/classes/prepare-contour.ts'
import { PRESET_NAMES } from '../../../methods/classes/presets.ts'
import { SHAPE_POINTS } from '../../../methods/classes/shape.ts'
import { shiftedModel } from '../../../methods/classes/trajectory.ts'
import { mean as meanOf, sum } from '../../../methods/numerics/statistics.ts'
import { refuse } from '../../../output/schema-messages.ts'
import { msg, phrase, type Message } from '../../../output/message.ts'
import { contourFields, levelWeightField } from '../learn-input.ts'
import type { RunSettings } from '../queries/inventories.ts'

export interface InventoryFile {
  /** Empty if the file gives none. */
  name: string
  settings: Partial<RunSettings> & { normalise: Normalisation }
  classes: (ClassModel & { id: number; name: string })[]
  /** Empty if the file does not tell on what pitch the classes were learnt. */
  speakers: LearntSpeaker[]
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
      knotsCents: z.array(mean).length(4, phrase('there must be four numbers, the ends of three lines')).optional(),
      shapeCents: z.array(mean).length(SHAPE_POINTS, phrase('there must be twenty numbers')).optional(),
      count: z.int().min(0).optional().catch(undefined),
      contourMeanCents: z.array(mean).min(1).optional().catch(undefined),
      contourSdCents: z.array(mean).min(1).optional().catch(undefined),
    }),
  )
  .min(1, phrase('there must be at least one class'))
  .superRefine((entries, context) => {
    const seen = new Set<number>()
    entries.forEach(({ id, ...model }, entry) => {
      for (const field of ['knotsCents', 'shapeCents'] as const)
        if (!model[field] && entries.some((other) => other[field]))
          refuse(context, [entry, field], msg('either every class has this or none does'))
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
  preset: z.enum(PRESET_NAMES).optional(),
  levelWeight: levelWeightField,
  ...contourFields,
})

const speaker = z.object({
  speaker: z.string().optional(),
  levelCents: mean,
  rangeCents: z.number().min(0).max(FURTHEST_CENTS),
  offsetCents: mean.default(0),
  scale: z.number().min(0.1).max(10).default(1),
})

const inventory = z.object({
  name: z.string().nullish(),
  referenceHz: z.number().min(1).max(20_000).default(REFERENCE_HZ),
  settings: settings.nullish(),
  speakers: z.array(speaker).nullish(),
  classes,
})

type FileClass = z.output<typeof classes>[number]

/** Earlier versions name no speakers, but their classes' mean contours and spreads give the pitch of all units. */
function speakerOfProfiles(entries: FileClass[]): LearntSpeaker[] {
  const profiles = entries.flatMap(({ count, contourMeanCents: means, contourSdCents: deviations }) =>
    count && means && deviations ? { count, means, deviations } : [],
  )
  if (profiles.length === 0) return []
  const overUnits = (measure: (profile: (typeof profiles)[number]) => number[]): number =>
    sum(profiles.map((it) => it.count * meanOf(measure(it)))) / sum(profiles.map(({ count }) => count))
  const levelCents = overUnits(({ means }) => means)
  const between = overUnits(({ means }) => means.map((cents) => (cents - levelCents) ** 2))
  const within = overUnits(({ deviations }) => deviations.map((cents) => cents ** 2))
  return [{ levelCents, rangeCents: RANGE_IN_DEVIATIONS * Math.sqrt(between + within), offsetCents: 0, scale: 1 }]
}

/** Edits must fit classes of the kind that the file holds, whatever method it names. */
function methodOf([{ knotsCents, shapeCents }]: FileClass[], named?: Method): Method | undefined {
  if (knotsCents || shapeCents) return knotsCents ? 'sloped' : 'kmeans'
  return named === 'sloped' || named === 'kmeans' ? 'split' : named
}

/**
 * The classes of an inventory.json, with means in cents re 110 Hz whatever its reference.
 * @throws FormatError with the line or the field of the first fault
 */
export function readInventoryFile(text: string): InventoryFile {
  const file = parseDefinition(text, inventory)
  const settings = file.settings ?? { normalise: 'none' }
  const method = methodOf(file.classes, settings.method)
  const referenceCents = 1200 * Math.log2(file.referenceHz / REFERENCE_HZ)
  // Normalised means are intervals, which no reference alters.
  const isAbsolute = settings.normalise === 'none'
  const speakers = file.speakers ?? (isAbsolute ? speakerOfProfiles(file.classes) : [])
  return {
    name: file.name?.trim() ?? '',
    settings: { ...settings, ...(method && { method }) },
    classes: file.classes.map(({ id, name, meansCents, variances, transitions, knotsCents, shapeCents }) => {
      const own = knotsCents ? { knotsCents } : shapeCents && { shapeCents, levelWeight: settings.levelWeight }
      const model = { id, name: name?.trim() ? name : `C${id}`, meansCents, variances, transitions, ...own }
      return shiftedModel(model, isAbsolute ? referenceCents : 0)
    }),
    speakers: speakers.map((it) => ({
      ...it,
      levelCents: it.levelCents + referenceCents,
      offsetCents: it.offsetCents + (isAbsolute ? 0 : referenceCents),
    })),
  }
}
