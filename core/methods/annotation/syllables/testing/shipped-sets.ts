import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Item } from '../../tier.ts'
import { parsePhoneSet, type PhoneSet } from '../phone-set.ts'

const FOLDER = join(import.meta.dirname, '../../../../../resources/phone-sets')

export const SHIPPED_SETS: PhoneSet[] = readdirSync(FOLDER).map((file) =>
  parsePhoneSet(readFileSync(join(FOLDER, file), 'utf8')),
)

export function shippedSet(name: string): PhoneSet {
  const set = SHIPPED_SETS.find((candidate) => candidate.name === name)
  if (!set) throw new Error(`no phone set called ${name}`)
  return set
}

/** Abutting intervals of equal length, one for each space-separated label. */
export function intervalsOf(labels: string, seconds = 1): Item[] {
  return labels.split(' ').map((text, index) => ({ start: index * seconds, end: (index + 1) * seconds, text }))
}
