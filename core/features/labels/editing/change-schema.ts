import { z } from 'zod'
import type { LabelChange, TierChange } from '../../../methods/annotation/edits/change.ts'
import { TIER_ROLES } from '../../../methods/annotation/tier.ts'
import { phrase } from '../../../output/message.ts'

/** SQLite would store half a surrogate pair as another character, and the history would then not match the tier. */
export const labelField = z.string().refine((text) => text.isWellFormed(), phrase('the text holds a broken character'))

const item = z
  .object({
    start: z.number(),
    end: z.number(),
    text: labelField,
    context: z.string().optional(),
    draft: z.literal(true).optional(),
    by: labelField.optional(),
    confidence: z.number().min(0).max(1).optional(),
  })
  .refine(({ start, end }) => start <= end, phrase('an item cannot end before it starts'))

const settings = z.object({
  name: labelField,
  type: z.enum(['interval', 'point']),
  role: z.enum(TIER_ROLES).nullable(),
  position: z.int(),
  hidden: z.boolean(),
  vocabulary: z.string().nullable(),
  computedFrom: z.string().nullable(),
  owner: labelField.nullable().default(null),
  apart: z.boolean().default(false),
})

const point = z.object({
  time: z.number(),
  hz: z.number().positive(phrase('a point must lie above 0 Hz')).max(20_000, phrase('a point must lie below 20 kHz')),
})
const slope = z.object({ seconds: z.number().positive(), amplitude: z.number().min(0) })

const peak = point
  .extend({
    rise: point,
    fall: point,
    checked: z.literal(true).optional(),
    fitted: z.object({ rise: slope, fall: slope }).optional(),
  })
  .refine(
    ({ time, rise, fall }) => rise.time <= time && time <= fall.time,
    phrase('a peak lies between its valleys in time'),
  )

type SentSettings = z.input<typeof settings> | null
type SentChange =
  Exclude<LabelChange, TierChange> | { kind: 'tier'; tierId: number; before: SentSettings; after: SentSettings }

export const labelChangeSchema: z.ZodType<LabelChange, SentChange> = z.discriminatedUnion('kind', [
  z
    .object({
      kind: z.literal('items'),
      tierId: z.int(),
      from: z.number(),
      to: z.number(),
      before: z.array(item),
      after: z.array(item),
    })
    .refine(
      ({ from, to, after }) =>
        after.every(({ start }, index) => start >= (after[index - 1]?.start ?? from) && start <= to),
      phrase('new items must be in order, and start between from and to'),
    ),
  z
    .object({ kind: z.literal('tier'), tierId: z.int(), before: settings.nullable(), after: settings.nullable() })
    .refine(({ tierId, before }) => before !== null || tierId < 0, phrase('a new tier has a negative id'))
    .refine(({ before, after }) => !before || !after || before.type === after.type, phrase('a tier keeps its type')),
  z
    .object({ kind: z.literal('peaks'), from: z.number(), to: z.number(), before: z.array(peak), after: z.array(peak) })
    .refine(
      ({ from, to, after }) =>
        after.every(({ time }, index) => time >= from && time <= to && time > (after[index - 1]?.time ?? -Infinity)),
      phrase('new peaks must be in order, each at a time of its own between from and to'),
    ),
])
