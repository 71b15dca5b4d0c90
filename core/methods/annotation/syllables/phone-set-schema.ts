import { z } from 'zod'
import { msg, phrase } from '../../../output/message.ts'
import { refuse } from '../../../output/schema-messages.ts'

const labels = z.array(z.string().regex(/^\S+$/, phrase('a label cannot be empty or contain spaces')))
const optionalLabels = labels.default([])

const fields = z.strictObject({
  name: z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, phrase('use letters, digits and hyphens, without spaces')),
  title: z.string().min(1, phrase('give a title')),
  vowels: labels.min(1, phrase('list at least one vowel')),
  obstruents: optionalLabels,
  nasals: optionalLabels,
  liquids: optionalLabels,
  glides: optionalLabels,
  /** Besides those that `mayBePause` knows. */
  pauses: optionalLabels,
  /** Auxiliary labels that go with the next phone, such as a closure. */
  leading: optionalLabels,
  /** Auxiliary labels that go with the previous phone, such as a vowel's voiceless tail. */
  trailing: optionalLabels,
  /** Ignored wherever they stand in a label: stress, tone, length, diacritics. */
  marks: optionalLabels,
  syllabicMarks: optionalLabels,
  nonSyllabicMarks: optionalLabels,
  ignoreCase: z.boolean().default(false),
  /** Whether one label may string symbols together, as an affricate or a diphthong does. */
  compounds: z.boolean().default(false),
  /** Joins the labels of phones that share one interval. */
  fusedBy: z.string().min(1).optional(),
  /** Stands between the phones in a syllable's text. */
  joiner: z.string().default(' '),
  /** Every legal onset cluster, as consonants with spaces between. Without it, sonority decides. */
  onsets: z.array(z.string()).optional(),
  /** The least step up the sonority scale from one consonant of an onset to the next. */
  sonorityRise: z.int().min(0).max(3).default(2),
  neverOnset: optionalLabels,
  vowellessWordsJoin: z.enum(['next', 'previous']).default('next'),
  /** Labels of which almost any utterance has one. Their absence tells against the set when it is being guessed. */
  hallmarks: optionalLabels,
  /** Fields of an HTS full-context label that change at a boundary. */
  contextFields: z.strictObject({ word: optionalLabels, phrase: optionalLabels }).optional(),
  /** Present for a language that counts moras. */
  moras: z
    .strictObject({
      nasals: optionalLabels,
      geminates: optionalLabels,
      lengthMarks: optionalLabels,
      /** Whether ordinary consonants are moras too where they begin no syllable, as the first half of `kː` does not. */
      codas: z.boolean().optional(),
    })
    .optional(),
})

export type PhoneSet = z.output<typeof fields>

/** From least to most sonorous. */
export const CONSONANT_CLASSES = ['obstruents', 'nasals', 'liquids', 'glides'] as const

/** The form in which labels are compared. */
export function canonicalLabel(label: string, set: PhoneSet): string {
  const decomposed = label.trim().normalize('NFD')
  return set.ignoreCase ? decomposed.toLowerCase() : decomposed
}

function checkReferences(set: PhoneSet, context: z.RefinementCtx): void {
  const listOf = new Map<string, string>()
  for (const list of ['vowels', ...CONSONANT_CLASSES, 'pauses', 'leading', 'trailing'] as const) {
    set[list].forEach((label, index) => {
      const earlier = listOf.get(canonicalLabel(label, set))
      if (earlier && earlier !== list)
        refuse(context, [list, index], msg('"{label}" is already among the {group}', { label, group: earlier }))
      else listOf.set(canonicalLabel(label, set), list)
    })
  }

  const consonants = new Set(CONSONANT_CLASSES.flatMap((list) => set[list]).map((label) => canonicalLabel(label, set)))
  for (const list of ['onsets', 'neverOnset'] as const) {
    set[list]?.forEach((cluster, index) => {
      const members = cluster.trim().split(/\s+/)
      const stranger = members.find((label) => !consonants.has(canonicalLabel(label, set)))
      if (stranger !== undefined)
        refuse(context, [list, index], msg('"{label}" is not one of this set\'s consonants', { label: stranger }))
    })
  }
}

/** docs/reference/aligning.md describes each field for users. */
export const phoneSetSchema = fields.superRefine(checkReferences)
