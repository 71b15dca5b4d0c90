import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CheckedTier } from '../../check-labels.ts'
import { parseVocabulary } from '../../parse-vocabulary.ts'
import type { Item } from '../../tier.ts'
import type { Vocabulary } from '../../vocabulary.ts'

const FOLDER = join(import.meta.dirname, '../../../../../resources/vocabularies')

export const SHIPPED_VOCABULARIES: Vocabulary[] = readdirSync(FOLDER).map((file) =>
  parseVocabulary(readFileSync(join(FOLDER, file), 'utf8')),
)

export function shippedVocabulary(name: string): Vocabulary {
  const vocabulary = SHIPPED_VOCABULARIES.find((candidate) => candidate.name === name)
  if (!vocabulary) throw new Error(`no vocabulary called ${name}`)
  return vocabulary
}

/** Points from space-separated labels. `A@1.5` gives a time; any other point comes 0.2 s after the one before. */
export function pointsOf(labels: string): Item[] {
  let time = 0
  return (labels.match(/\S+/g) ?? []).map((label) => {
    const [text, given] = label.split('@')
    time = given ? Number(given) : Math.round(time * 1000 + 200) / 1000
    return { start: time, end: time, text }
  })
}

/** Tone, break and prominence tiers, with the ids 1, 2 and 3. */
export function schemeTiers(tones: Item[], breaks: Item[] = [], prominence: Item[] = []): CheckedTier[] {
  return (
    [
      ['tone', 'x-jtobi-tones', tones],
      ['break', 'x-jtobi-breaks', breaks],
      ['prominence', 'x-jtobi-prominence', prominence],
    ] as const
  ).map(([role, name, items], index) => ({
    id: index + 1,
    name,
    role,
    type: 'point',
    items,
    vocabulary: shippedVocabulary(name),
  }))
}
