import { z } from 'zod'
import { msg, phrase } from '../../output/message.ts'
import { refuse } from '../../output/schema-messages.ts'
import { parseDefinition } from './parse-definition.ts'
import { TIER_ROLES } from './tier.ts'
import { isKnownLabel, type Vocabulary } from './vocabulary.ts'

/** The window's own keys. */
const RESERVED_KEYS = ' +=-[],.'
/** Reading a label may try every order of its marks. */
const MOST_MARKS = 8

const text = z
  .string()
  .regex(/^\S(?:.*\S)?$/, phrase('a label cannot be empty, span lines, or begin or end with a space'))
const meaning = z.string().optional()
const key = z
  .string()
  .regex(/^[\p{L}\p{N}\p{P}\p{S} ]$/u, phrase('a key is one printable character'))
  .superRefine((key, context) => {
    if (key !== '' && RESERVED_KEYS.includes(key))
      refuse(context, [], msg('the key "{key}" is reserved, as are all of: space + = - [ ] , .', { key }))
  })
  .optional()

const fields = z.strictObject({
  name: z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, phrase('use letters, digits and hyphens, without spaces')),
  title: z.string().min(1, phrase('give a title')),
  role: z.enum(TIER_ROLES).optional(),
  grammar: z.literal('x-jtobi').optional(),
  labels: z
    .array(z.strictObject({ text, key, meaning, snap: z.enum(['peak', 'valley']).optional() }))
    .min(1, phrase('list at least one label')),
  marks: z.array(z.strictObject({ text, key, meaning })).max(MOST_MARKS, phrase('list at most 8 marks')).default([]),
  sequences: z
    .array(
      z.strictObject({
        title: z.string().min(1, phrase('give a title')),
        key,
        labels: z.array(text).min(2, phrase('a sequence has at least two labels')),
      }),
    )
    .default([]),
})

function checkReferences(vocabulary: Vocabulary, context: z.RefinementCtx): void {
  if (vocabulary.grammar && !vocabulary.role) refuse(context, ['role'], msg('a vocabulary with a grammar needs a role'))
  const holderOfKey = new Map<string, string>()
  for (const list of ['labels', 'marks', 'sequences'] as const) {
    const listed = new Set<string>()
    vocabulary[list].forEach((entry, index) => {
      const name = 'text' in entry ? entry.text : entry.title
      if (listed.has(name)) refuse(context, [list, index], msg('"{name}" is listed twice', { name }))
      listed.add(name)
      if (entry.key === undefined) return
      const holder = holderOfKey.get(entry.key)
      if (holder)
        refuse(
          context,
          [list, index, 'key'],
          msg('the key "{key}" already belongs to "{label}"', { key: entry.key, label: holder }),
        )
      else holderOfKey.set(entry.key, name)
    })
  }
  if (context.issues.length > 0) return
  vocabulary.sequences.forEach(({ labels }, index) => {
    const stranger = labels.find((label) => !isKnownLabel(label, vocabulary))
    if (stranger)
      refuse(
        context,
        ['sequences', index, 'labels'],
        msg('"{label}" is not one of this vocabulary\'s labels', { label: stranger }),
      )
  })
}

export const vocabularySchema = fields.superRefine(checkReferences)

/** Reads the text of a vocabulary file. */
export function parseVocabulary(text: string): Vocabulary {
  return parseDefinition(text, vocabularySchema)
}
