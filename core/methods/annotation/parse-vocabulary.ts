import { z } from 'zod'
import { parseDefinition } from './parse-definition.ts'
import { TIER_ROLES } from './tier.ts'
import { isKnownLabel, type Vocabulary } from './vocabulary.ts'

/** The window's own keys. */
const RESERVED_KEYS = ' +=-[],.'
/** Reading a label may try every order of its marks. */
const MOST_MARKS = 8

const text = z.string().regex(/^\S(?:.*\S)?$/, 'a label cannot be empty, span lines, or begin or end with a space')
const meaning = z.string().optional()
const key = z
  .string()
  .regex(/^[\p{L}\p{N}\p{P}\p{S} ]$/u, 'a key is one printable character')
  .refine((key) => !RESERVED_KEYS.includes(key), {
    error: ({ input }) => `the key "${String(input)}" is reserved, as are all of: space + = - [ ] , .`,
  })
  .optional()

const fields = z.strictObject({
  name: z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, 'use letters, digits and hyphens, without spaces'),
  title: z.string().min(1, 'give a title'),
  role: z.enum(TIER_ROLES).optional(),
  grammar: z.literal('x-jtobi').optional(),
  labels: z
    .array(z.strictObject({ text, key, meaning, snap: z.enum(['peak', 'valley']).optional() }))
    .min(1, 'list at least one label'),
  marks: z
    .array(z.strictObject({ text, key, meaning }))
    .max(MOST_MARKS, `list at most ${MOST_MARKS} marks`)
    .default([]),
  sequences: z
    .array(
      z.strictObject({
        title: z.string().min(1, 'give a title'),
        key,
        labels: z.array(text).min(2, 'a sequence has at least two labels'),
      }),
    )
    .default([]),
})

function checkReferences(vocabulary: Vocabulary, context: z.RefinementCtx): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message })

  if (vocabulary.grammar && !vocabulary.role) refuse(['role'], 'a vocabulary with a grammar needs a role')
  const holderOfKey = new Map<string, string>()
  for (const list of ['labels', 'marks', 'sequences'] as const) {
    const listed = new Set<string>()
    vocabulary[list].forEach((entry, index) => {
      const name = 'text' in entry ? entry.text : entry.title
      if (listed.has(name)) refuse([list, index], `"${name}" is listed twice`)
      listed.add(name)
      if (entry.key === undefined) return
      const holder = holderOfKey.get(entry.key)
      if (holder) refuse([list, index, 'key'], `the key "${entry.key}" already belongs to "${holder}"`)
      else holderOfKey.set(entry.key, name)
    })
  }
  if (context.issues.length > 0) return
  vocabulary.sequences.forEach(({ labels }, index) => {
    const stranger = labels.find((label) => !isKnownLabel(label, vocabulary))
    if (stranger) refuse(['sequences', index, 'labels'], `"${stranger}" is not one of this vocabulary's labels`)
  })
}

export const vocabularySchema = fields.superRefine(checkReferences)

/** Reads the text of a vocabulary file. */
export function parseVocabulary(text: string): Vocabulary {
  return parseDefinition(text, vocabularySchema)
}
